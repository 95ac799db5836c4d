# The digest of each released revision. 'rfcheck rules lock' adds to this list; never change an entry.
format: 1
revisions:
  - {edition: eu-1999-519, revision: 1, digest: "sha256:9390a9f71783f15aed3d4dd9f8f2826f7be593afa1369aac95ffdeef73636884"}
  - {edition: fcc-2013, revision: 1, digest: "sha256:8787f03dc3c242e4c11e3d4fe15060b1518c2d0d411daacdeb8189d7c3dea5a8"}
  - {edition: fcc-2021, revision: 1, digest: "sha256:ccec220b655013bd1c0ce19302c4f57aa5d7ab05ce2c3c50c586e45ca5b8c16e"}
  - {edition: fcc-2021-kdb-v06, revision: 1, digest: "sha256:a639479fae5720b9140da135bac741e8abdb5fda17ebde74f19a7d9a2a64adba"}
  - {edition: icnirp-2020, revision: 1, digest: "sha256:156403d02bad15d802b6b6e2cbb027c0ff6106b42922b56260bf0b035cb04f20"}
  - {edition: ised-rss102-5, revision: 1, digest: "sha256:3440cc303b2cbd8cc5ed4f993aa747d03839b35765a2ae13d97711dc951b87c7"}
  - {edition: ised-rss102-6, revision: 1, digest: "sha256:6a27ffef1a63965f198fca0114fa1e2d1479c3b031b3551572daea5e28e0e4d4"}
