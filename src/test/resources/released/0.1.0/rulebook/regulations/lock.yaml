# The digest of each released revision. 'rfcheck rules lock' adds to this list; never change an entry.
format: 1
revisions:
  - {edition: eu-1999-519, revision: 1, digest: "sha256:30a576eeebcf2d946d2c15c142bd54d670579150d3b1b9c254b217f947392d60"}
  - {edition: fcc-2013, revision: 1, digest: "sha256:508a490e4de82ac16e67fa8099fab1b669277ab5e7cc88b1207c346a4035176d"}
  - {edition: fcc-2021, revision: 1, digest: "sha256:bc417c87113a0c3e5dfd84ed8a03ba194287a547b545fb6359062f94004876e3"}
  - {edition: fcc-2021-kdb-v06, revision: 1, digest: "sha256:3cce14db9f101ab5edb5cce09af54b8eb885e8c114d58a1bc2325cbefb80c9dd"}
  - {edition: icnirp-2020, revision: 1, digest: "sha256:d68a01c26cdd815a11eba02140c9bd1905cf746d42817019c60675f990d7c516"}
  - {edition: ised-rss102-5, revision: 1, digest: "sha256:e667222be039eb064603908246b1fbaea195187e9a008938045ae42c6c71667c"}
  - {edition: ised-rss102-6, revision: 1, digest: "sha256:a4e1cf6a6551be0595c4b347016cf3c459bb737c5f8f16fa353b10e1a4b5a0ae"}
