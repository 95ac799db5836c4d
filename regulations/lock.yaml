# The digest of each released revision. 'rfcheck rules lock' adds to this list; never change an entry.
format: 1
revisions:
  - {edition: eu-1999-519, revision: 1, digest: "sha256:6e8e49c540673667959ff6a7cdfefeb732342be8084bb1d7472072c8f31991a0"}
  - {edition: fcc-2013, revision: 1, digest: "sha256:7bc98d078a04518750af8e426560b7a6c6939dbf3c28bac242a66f272f34f7f9"}
  - {edition: fcc-2021, revision: 1, digest: "sha256:9e645156decfd535d3be68f3721213772f6862cc7e16093050eee3b62444e00e"}
  - {edition: fcc-2021-kdb-v06, revision: 1, digest: "sha256:a83870bee219c2256336101fbb4bb797961f8439bae8a1af96cdad50da4364f7"}
  - {edition: icnirp-2020, revision: 1, digest: "sha256:559ba9e5ea00cf7f3fe3c9bfb387e97dbb5ec9113ed40130d8e5bcb65fe1114a"}
  - {edition: ised-rss102-5, revision: 1, digest: "sha256:16574beb231a9c2a4259e0c0e58bf56793b7ecc8f7be3722a077acae39ec4ff8"}
  - {edition: ised-rss102-6, revision: 1, digest: "sha256:4fec3534f472ce3fd6afba54e57675f446eb357e1293769a8eb4c0fe51236c6f"}
