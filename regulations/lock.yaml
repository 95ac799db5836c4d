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
  - {edition: au-rps-s1, revision: 1, digest: "sha256:00b2ba88a7cf243b8e93966e06dc46fafe09666655f157d11a90658b54875dd5"}
  - {edition: eu-1999-519, revision: 2, digest: "sha256:693afd69fda900c4d426cee8e518b617ce4dc1a7de3ed68b70cd71a12a632e49"}
  - {edition: eu-2013-35, revision: 1, digest: "sha256:9cec7200776a4e6d6532f536a2d6e19f7b35e2c95859e0b5189d3dd539b86396"}
  - {edition: fcc-2013, revision: 2, digest: "sha256:0ea921145fe37d060190e79397ab3fde646a1fecce0db714af3697ac0b5914f7"}
  - {edition: fcc-2021, revision: 2, digest: "sha256:dc1cfa064ce77a5be8496b7fb722f1044d898ed2a91058276ae8212de050097d"}
  - {edition: fcc-2021-kdb-v06, revision: 2, digest: "sha256:79a7b3efc808c7166ed8dd446391f8bfa92b6901841fa274ed0c8320e0787cbe"}
  - {edition: icnirp-2020, revision: 2, digest: "sha256:de158da3132903bc883a51a826df8bd93414fe472a192ca79047c9f8798f629b"}
  - {edition: ised-rss102-5, revision: 2, digest: "sha256:5b1ea1304c0dc288202d4739a2ebe46297b32944af04f09dcf78c99422faa4cb"}
  - {edition: ised-rss102-6, revision: 2, digest: "sha256:5cb96252bae0483d949fab7cd4155f143c9a48076ab61da427d9719d12bff37f"}
  - {edition: jp-radio-act, revision: 1, digest: "sha256:8e2b8f58cd5d31365b50dea183718b08a82b00bfa7da704898cf6e95f8bf9a4c"}
