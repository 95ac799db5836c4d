# The digest of each released revision. 'rfcheck rules lock' adds to this list; never change an entry.
format: 1
revisions:
  - {edition: eu-1999-519, revision: 1, digest: "sha256:a121e7109d2b502c7b4509d8784193448b6d3f924c19c9c028c419c73b416e35"}
  - {edition: fcc-2013, revision: 1, digest: "sha256:4829206290dbee4f3c5cf1a747f80dfc86f6fd3390ee038b11cd8120aea5f705"}
  - {edition: fcc-2021, revision: 1, digest: "sha256:7acb2ee1c3baff855ed0198213fd5621e6b3ad3bb0a9874777773466cba88f94"}
  - {edition: fcc-2021-kdb-v06, revision: 1, digest: "sha256:7850a7d41deec900b44bad88cdad6944adf218de58021b79646e898be4ede924"}
  - {edition: icnirp-2020, revision: 1, digest: "sha256:811d1df87dcb9cc70943943d72e5ebd8d8634dc13aaa206731f931771225fcf1"}
  - {edition: ised-rss102-5, revision: 1, digest: "sha256:5e39266262aabcd05ab5bceb1831ad6a43a789e6722acc821bd975f9e33e3cf6"}
  - {edition: ised-rss102-6, revision: 1, digest: "sha256:0ceb8be05cf509e8a645d07f286373bb15fafd03e015ecfabc9331f63ee57d66"}
