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
  - {edition: au-rps-s1, revision: 1, digest: "sha256:f5298abd834d97f2256cb2e55140008b8eca07111b78a37b44fa19c44b81e1c2"}
  - {edition: eu-1999-519, revision: 2, digest: "sha256:3696596a7dfedf4bb436d775780db2d13a50592c4b80b99ba4de4188b9eb8183"}
  - {edition: eu-2013-35, revision: 1, digest: "sha256:6c440d9262744e8170cffb55b09ea2d79cdf0c51c8fc1573ac32c8016ae6c2fa"}
  - {edition: fcc-2013, revision: 2, digest: "sha256:03ef8a96738b49e613fe88aa2622a7d8441412d0264470bfe22ffda1328aa845"}
  - {edition: fcc-2021, revision: 2, digest: "sha256:260e41c1ff1e381346e6f33af5c5cf52e2058764091e5ce2d225fc22f5b95d7d"}
  - {edition: fcc-2021-kdb-v06, revision: 2, digest: "sha256:f8b90fc4650771da00f3955d55a129ca74afd8205f5deddefa247a6f2f81aa9f"}
  - {edition: icnirp-2020, revision: 2, digest: "sha256:7e802017c598a7cd4d0b798fb22c68f3f5966cdfa0a9305ae7208d49993b5fc3"}
  - {edition: ised-rss102-5, revision: 2, digest: "sha256:ed0398d4f82658ea6d1a1fd582f01fef4706a998453f1653eb64d4dc139de9c2"}
  - {edition: ised-rss102-6, revision: 2, digest: "sha256:76db0d3aa950fd7145e8949de6a8dc53206bc1a8dbcb22b0fb02b5dc28cd39c8"}
  - {edition: jp-radio-act, revision: 1, digest: "sha256:eaeaa3b7da47dc530450139bc96fc3d1809546bfebc61152c48ea188da064978"}
