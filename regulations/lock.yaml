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
  - {edition: au-rps-s1, revision: 1, digest: "sha256:e29a96e7bf6e711a15ebcfe1ab686dcea03aa393a8e1fadaacbfba88808a630b"}
  - {edition: eu-1999-519, revision: 2, digest: "sha256:98b5f98b49976d1ef51bb63b2f78522c213ab8a7d17347885247d6634eb2b0dc"}
  - {edition: eu-2013-35, revision: 1, digest: "sha256:eafcf169448a0b1b8de04259e3e08e007d4be4c34b3491d2b41703b52f5efe04"}
  - {edition: fcc-2013, revision: 2, digest: "sha256:e1341edcd3d264de8ff282843361b96f9eb3e49749837c7c48df6d6e0c43bad0"}
  - {edition: fcc-2021, revision: 2, digest: "sha256:b29b48f6ed0807d01a17f3f28ca8bb99e3f329a9c34f35977b8aad3cd90bbc22"}
  - {edition: fcc-2021-kdb-v06, revision: 2, digest: "sha256:c49e1f39c9aea3b00835364d9fa5f455d50215c2d4969dd8b0c2280bf3acfae8"}
  - {edition: icnirp-2020, revision: 2, digest: "sha256:3d8c8e3d89695896b8a88c451281ea10b242eee53275b2993f0b96ad9616e52e"}
  - {edition: ised-rss102-5, revision: 2, digest: "sha256:3c5fb4b52c888c22b4b66a8eba1bc6da499076b749362481f243b457014b03bd"}
  - {edition: ised-rss102-6, revision: 2, digest: "sha256:6916ec71663af185de2c74b3e7e8d73cd566745907a6f261cf9ef6ba428702b5"}
  - {edition: jp-radio-act, revision: 1, digest: "sha256:77a071cafd854a769c25eaab6f56c4cd720d4bbfe794e5fd73b55075f147af79"}
