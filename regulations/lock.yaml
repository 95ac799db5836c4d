# The digest of each released revision. 'rfcheck rules lock' adds to this list; never change an entry.
format: 1
revisions:
  - {edition: eu-1999-519, revision: 1, digest: "sha256:7c4fe8e385c02eec952d553fff3ec3c7dcb446ffa8913ff37aa0247dfc0a2108"}
  - {edition: fcc-2013, revision: 1, digest: "sha256:b218cbcaaa35c9c508a4620c8649736e98d522dfcb8941be35c643ec48f7c4a8"}
  - {edition: fcc-2021, revision: 1, digest: "sha256:a5878626bc5403d5cf7c3c928b1672843afc57f12a1f79fe8f201f3a2be88a55"}
  - {edition: fcc-2021-kdb-v06, revision: 1, digest: "sha256:98ca79084b376c387a66cd19d81ef6b405486370ae0e909088e116f6138379d7"}
  - {edition: icnirp-2020, revision: 1, digest: "sha256:f2209ef73066f8874ca263a4de07a3a9bac55d5b717923b189616ea5171be3c4"}
  - {edition: ised-rss102-5, revision: 1, digest: "sha256:622c764f72e4a9207dbff70ed9763ab9b91cf9fb0fb86c02d6a7ee78d8f11a88"}
  - {edition: ised-rss102-6, revision: 1, digest: "sha256:cbcf7e15e060350b754b0a785498226d4a6ddbacce6166f05e6ee92478968b68"}
