# The digest of each released revision. 'rfcheck rules lock' adds to this list; never change an entry.
format: 1
revisions:
  - {edition: eu-1999-519, revision: 1, digest: "sha256:4ad9d42e295a9bbd755bb4b058753406b58b69b9d6dbaddddcc8e1a5a02a2715"}
  - {edition: fcc-2013, revision: 1, digest: "sha256:74f9821928c23cfa38442f9c0520944cd7ba2f19758688882cf6d4ffc7c88d4b"}
  - {edition: fcc-2021, revision: 1, digest: "sha256:9cd5deebd1c2a44b0491bddfdc75a6b23ee6d560ed80d9d3a819777cd92065fa"}
  - {edition: fcc-2021-kdb-v06, revision: 1, digest: "sha256:8cddf5fa4b49dc5abbafa11384b173a40645fb94d4e4ef67f9b5ce9469c70fe8"}
  - {edition: icnirp-2020, revision: 1, digest: "sha256:42206a53a2b15b902ce7cdb66f2c7a0a90aa0b26c7e0bdd7692267de98959178"}
  - {edition: ised-rss102-5, revision: 1, digest: "sha256:82f2efb073f290c933062c0b6ba95866be4737e6935739ac52bc27aeb6ae7cb3"}
  - {edition: ised-rss102-6, revision: 1, digest: "sha256:6695602ff3c66a2de47eba2f64d50d7420377f5a447d108bb7651c6f5143f158"}
