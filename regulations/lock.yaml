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
  - {edition: au-rps-s1, revision: 1, digest: "sha256:442fa16d9fea718798c71a8c87d8def1bc27f33e34f831971e07562c824d542d"}
  - {edition: eu-1999-519, revision: 2, digest: "sha256:6b67d9103f75415679b800291809ce88970e91e86197c192d0ba43f2d3e9b51d"}
  - {edition: eu-2013-35, revision: 1, digest: "sha256:60b4594725958f23d16c38222aca0f9e5d83a5380d661b54b8fc872efeb0016f"}
  - {edition: fcc-2013, revision: 2, digest: "sha256:66fd02f2065eaa4e8b53f691dba855eb580e3906b4ba04bd3140413fba783c8c"}
  - {edition: fcc-2021, revision: 2, digest: "sha256:b0c44b27590df636f2730a0bf3dfd06b783ff600d193b7bb8ace645af0964896"}
  - {edition: fcc-2021-kdb-v06, revision: 2, digest: "sha256:37555e7a793a035b84b545474b2ab7782e53fad12478922b4b5c95beea812968"}
  - {edition: icnirp-2020, revision: 2, digest: "sha256:c4ee6578f37d5d794425b5bf528c6e5cb365085607d6fcc7c8302e2c008a9f02"}
  - {edition: ised-rss102-5, revision: 2, digest: "sha256:fcac7bcdfcc63f361ef35aed09af9bbc97e3ebe995e6c1e755dc9ef156b0ade7"}
  - {edition: ised-rss102-6, revision: 2, digest: "sha256:ea4fa7b84d050a8f1527dd584f36b24b34e62654216adc5ae6b6024002984efe"}
  - {edition: jp-radio-act, revision: 1, digest: "sha256:8b23f94605f01408da4723889a124efd76ca97cf8d1b4a4b03738444eb5bb7e9"}
