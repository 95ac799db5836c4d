# The digest of each released revision. 'rfcheck rules lock' adds to this list; never change an entry.
format: 1
revisions:
  - {edition: eu-1999-519, revision: 1, digest: "sha256:b8369d1697613159189995c7626423d9ffa97f23ab10ed65735ea3ff4e7c3ea5"}
  - {edition: fcc-2013, revision: 1, digest: "sha256:fdd7f01204c8d918ef4fab3ee785a7c2541b03b46bf04fb33b28b5292fe8c45d"}
  - {edition: fcc-2021, revision: 1, digest: "sha256:3334b258c9ae6673146c73b471257cf02323cab48670cde3a0d98a8741429d55"}
  - {edition: fcc-2021-kdb-v06, revision: 1, digest: "sha256:1c775644e3ed8c804aa8a5f7f6067f3eb56b82366c09a28eebd59f7af01da517"}
  - {edition: icnirp-2020, revision: 1, digest: "sha256:0794dfd08a5a600888e69d895892703d971fb4392f15a61f0a38242efbf8e8dc"}
  - {edition: ised-rss102-5, revision: 1, digest: "sha256:338e0dc44ee56b66765db66d9db563947f6e1202a7b8c8af13ed57d1409d48ae"}
  - {edition: ised-rss102-6, revision: 1, digest: "sha256:1dcd489758dd3175dadbe10f92ce4d348a67bd45f2c127d8a5c6f7b2bdc162bb"}
