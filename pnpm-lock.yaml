lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      '@exodus/bytes':
        specifier: 1.16.0
        version: 1.16.0
      '@rdfjs/types':
        specifier: 2.0.1
        version: 2.0.1
      commander:
        specifier: 14.0.3
        version: 14.0.3
      diff:
        specifier: 9.0.0
        version: 9.0.0
      editorconfig:
        specifier: 3.0.2
        version: 3.0.2
      ignore:
        specifier: 7.0.18
        version: 7.0.18
      jsonld-streaming-parser:
        specifier: 5.0.2
        version: 5.0.2
      rdf-validate-shacl:
        specifier: 0.6.5
        version: 0.6.5
      rdfxml-streaming-parser:
        specifier: 3.3.0
        version: 3.3.0
    devDependencies:
      '@changesets/cli':
        specifier: 2.31.1
        version: 2.31.1(@types/node@20.19.43)
      '@eslint/js':
        specifier: 10.0.1
        version: 10.0.1(eslint@10.17.0)
      '@microsoft/api-extractor':
        specifier: 7.61.0
        version: 7.61.0(@types/node@20.19.43)
      '@types/node':
        specifier: ^20.19.0
        version: 20.19.43
      dependency-cruiser:
        specifier: 17.3.9
        version: 17.3.9
      eslint:
        specifier: 10.17.0
        version: 10.17.0
      fast-check:
        specifier: 4.11.0
        version: 4.11.0
      pnpm:
        specifier: 10.34.9
        version: 10.34.9
      prettier:
        specifier: 3.10.3
        version: 3.10.3
      rollup:
        specifier: ^4.71.1
        version: 4.71.1
      turbo:
        specifier: 2.11.14
        version: 2.11.14
      typescript:
        specifier: 6.0.3
        version: 6.0.3
      typescript-eslint:
        specifier: 8.76.0
        version: 8.76.0(eslint@10.17.0)(typescript@6.0.3)
      vitest:
        specifier: 4.1.12
        version: 4.1.12(@types/node@20.19.43)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2))

  packages/cli:
    dependencies:
      '@exodus/bytes':
        specifier: ^1.16.0
        version: 1.16.0
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/patch':
        specifier: workspace:^
        version: link:../patch
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../prefixmap
      '@rdfx/query':
        specifier: workspace:^
        version: link:../query
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../turtle
      commander:
        specifier: ^14.0.3
        version: 14.0.3
      diff:
        specifier: ^9.0.0
        version: 9.0.0
      editorconfig:
        specifier: ^3.0.2
        version: 3.0.2
      ignore:
        specifier: ^7.0.18
        version: 7.0.18
      jsonld-streaming-parser:
        specifier: ^5.0.2
        version: 5.0.2
      rdf-validate-shacl:
        specifier: ^0.6.5
        version: 0.6.5
      rdfxml-streaming-parser:
        specifier: ^3.3.0
        version: 3.3.0
    devDependencies:
      '@rdfx/test-data':
        specifier: workspace:*
        version: link:../../tools/test-data
      n3:
        specifier: ~2.13.0
        version: 2.13.12
      oxigraph:
        specifier: ^0.5.0
        version: 0.5.11

  packages/dataset:
    dependencies:
      '@rdfx/description':
        specifier: workspace:^
        version: link:../description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term

  packages/description:
    dependencies:
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term

  packages/graph:
    dependencies:
      '@rdfx/description':
        specifier: workspace:^
        version: link:../description
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term

  packages/iri: {}

  packages/mapper:
    dependencies:
      '@rdfx/description':
        specifier: workspace:^
        version: link:../description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term
    devDependencies:
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../turtle

  packages/patch:
    dependencies:
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../prefixmap
      '@rdfx/query':
        specifier: workspace:^
        version: link:../query
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../turtle
    devDependencies:
      '@rdfx/test-data':
        specifier: workspace:*
        version: link:../../tools/test-data
      n3:
        specifier: ~2.13.0
        version: 2.13.12
      oxigraph:
        specifier: ^0.5.0
        version: 0.5.11

  packages/prefixmap:
    dependencies:
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri

  packages/prettier-plugin:
    dependencies:
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../turtle
    devDependencies:
      prettier:
        specifier: 3.10.3
        version: 3.10.3

  packages/query:
    dependencies:
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term
    devDependencies:
      '@rdfx/test-data':
        specifier: workspace:*
        version: link:../../tools/test-data
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../turtle
      oxigraph:
        specifier: ^0.5.0
        version: 0.5.11

  packages/term:
    dependencies:
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri

  packages/turtle:
    dependencies:
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../term

  tools/bench:
    devDependencies:
      '@comunica/query-sparql-rdfjs-lite':
        specifier: ~5.2.0
        version: 5.2.3
      '@graphy/content.nt.read':
        specifier: ^4.3.7
        version: 4.3.7
      '@graphy/content.ttl.read':
        specifier: ^4.3.7
        version: 4.3.7
      '@jeswr/pretty-turtle':
        specifier: ^1.8.0
        version: 1.8.2(@rdfjs/types@2.0.1)
      '@ldo/dataset':
        specifier: 1.0.0-alpha.30
        version: 1.0.0-alpha.30
      '@ldo/jsonld-dataset-proxy':
        specifier: 1.0.0-alpha.32
        version: 1.0.0-alpha.32
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@rdfx/cli':
        specifier: workspace:^
        version: link:../../packages/cli
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../../packages/dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../../packages/description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../../packages/graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../../packages/iri
      '@rdfx/mapper':
        specifier: workspace:^
        version: link:../../packages/mapper
      '@rdfx/patch':
        specifier: workspace:^
        version: link:../../packages/patch
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/query':
        specifier: workspace:^
        version: link:../../packages/query
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/test-data':
        specifier: workspace:*
        version: link:../test-data
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      '@types/n3':
        specifier: ^1.26.0
        version: 1.26.4
      esbuild:
        specifier: 0.28.2
        version: 0.28.2
      grapoi:
        specifier: ^1.3.0
        version: 1.3.0
      n3:
        specifier: ~2.13.0
        version: 2.13.12
      oxigraph:
        specifier: ^0.5.0
        version: 0.5.11

  tools/conformance:
    devDependencies:
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../../packages/dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../../packages/description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../../packages/graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../../packages/iri
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/test-data':
        specifier: workspace:*
        version: link:../test-data
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      '@types/n3':
        specifier: ^1.26.0
        version: 1.26.4
      n3:
        specifier: ~2.13.0
        version: 2.13.12
      oxigraph:
        specifier: ^0.5.0
        version: 0.5.11

  tools/interop:
    devDependencies:
      '@comunica/query-sparql-rdfjs-lite':
        specifier: ~5.2.0
        version: 5.2.3
      '@rdfjs/data-model':
        specifier: ^2.1.2
        version: 2.1.2
      '@rdfjs/dataset':
        specifier: ^2.0.3
        version: 2.0.3
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../../packages/dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../../packages/description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../../packages/graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../../packages/iri
      '@rdfx/mapper':
        specifier: workspace:^
        version: link:../../packages/mapper
      '@rdfx/patch':
        specifier: workspace:^
        version: link:../../packages/patch
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/query':
        specifier: workspace:^
        version: link:../../packages/query
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      '@types/n3':
        specifier: ^1.26.0
        version: 1.26.4
      grapoi:
        specifier: ^1.3.0
        version: 1.3.0
      jsonld-streaming-parser:
        specifier: ^5.0.0
        version: 5.0.2
      n3:
        specifier: ~2.13.0
        version: 2.13.12
      oxigraph:
        specifier: ^0.5.0
        version: 0.5.11
      rdf-canonize:
        specifier: ^5.0.0
        version: 5.0.0
      rdf-validate-shacl:
        specifier: ^0.6.0
        version: 0.6.5
      rdfxml-streaming-parser:
        specifier: ^3.0.0
        version: 3.3.0
      vue:
        specifier: ^3.5.0
        version: 3.5.48(typescript@6.0.3)

  tools/manual:
    devDependencies:
      '@comunica/query-sparql-rdfjs-lite':
        specifier: ~5.2.0
        version: 5.2.3
      '@microsoft/api-documenter':
        specifier: ^7.26.0
        version: 7.30.21(@types/node@24.19.5)
      '@rdfjs/types':
        specifier: ^2.0.1
        version: 2.0.1
      '@rdfx/cli':
        specifier: workspace:^
        version: link:../../packages/cli
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../../packages/dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../../packages/description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../../packages/graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../../packages/iri
      '@rdfx/mapper':
        specifier: workspace:^
        version: link:../../packages/mapper
      '@rdfx/patch':
        specifier: workspace:^
        version: link:../../packages/patch
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/prettier-plugin':
        specifier: workspace:^
        version: link:../../packages/prettier-plugin
      '@rdfx/query':
        specifier: workspace:^
        version: link:../../packages/query
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      '@types/n3':
        specifier: ^1.26.0
        version: 1.26.4
      '@types/react':
        specifier: ^19.0.0
        version: 19.3.4
      '@types/react-dom':
        specifier: ^19.0.0
        version: 19.3.0(@types/react@19.3.4)
      grapoi:
        specifier: ^1.3.0
        version: 1.3.0
      jsonld-streaming-parser:
        specifier: ^5.0.0
        version: 5.0.2
      n3:
        specifier: ~2.13.0
        version: 2.13.12
      rdf-canonize:
        specifier: ^5.0.0
        version: 5.0.0
      rdf-validate-shacl:
        specifier: ^0.6.0
        version: 0.6.5
      rdfxml-streaming-parser:
        specifier: ^3.0.0
        version: 3.3.0
      react:
        specifier: ^19.0.0
        version: 19.3.1
      react-dom:
        specifier: ^19.0.0
        version: 19.3.1(react@19.3.1)
      vue:
        specifier: ^3.5.0
        version: 3.5.48(typescript@6.0.3)

  tools/packaging:
    devDependencies:
      '@arethetypeswrong/cli':
        specifier: 0.18.5
        version: 0.18.5
      '@rdfx/cli':
        specifier: workspace:^
        version: link:../../packages/cli
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../../packages/dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../../packages/description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../../packages/graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../../packages/iri
      '@rdfx/mapper':
        specifier: workspace:^
        version: link:../../packages/mapper
      '@rdfx/patch':
        specifier: workspace:^
        version: link:../../packages/patch
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/prettier-plugin':
        specifier: workspace:^
        version: link:../../packages/prettier-plugin
      '@rdfx/query':
        specifier: workspace:^
        version: link:../../packages/query
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      publint:
        specifier: 0.3.25
        version: 0.3.25

  tools/playground:
    devDependencies:
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../../packages/dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../../packages/description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../../packages/graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../../packages/iri
      '@rdfx/patch':
        specifier: workspace:^
        version: link:../../packages/patch
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/query':
        specifier: workspace:^
        version: link:../../packages/query
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      playwright-core:
        specifier: 1.64.1
        version: 1.64.1
      vite:
        specifier: 8.3.4
        version: 8.3.4(@types/node@24.19.5)(esbuild@0.28.2)

  tools/setup:
    devDependencies:
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term

  tools/solid:
    devDependencies:
      '@rdfx/dataset':
        specifier: workspace:^
        version: link:../../packages/dataset
      '@rdfx/description':
        specifier: workspace:^
        version: link:../../packages/description
      '@rdfx/graph':
        specifier: workspace:^
        version: link:../../packages/graph
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../../packages/iri
      '@rdfx/patch':
        specifier: workspace:^
        version: link:../../packages/patch
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      '@solid/community-server':
        specifier: ^7.1.9
        version: 7.2.0

  tools/test-data: {}

packages:

  '@andrewbranch/untar.js@1.0.4':
    resolution: {integrity: sha512-pVXSwPsLuw8IGLo2Di0EaOfsk+ntVvpkk942J/sHYIkwvtKUakEcPh7HBgZ6tuimgzKSEHgCvO4XgQ05DEbwDw==}

  '@arethetypeswrong/cli@0.18.5':
    resolution: {integrity: sha512-gM+8vRsQOD/Uc7EnBedUhkG5OCsDWE4uoak5QvomGpMpaky0Eh41p04nIMgrWb8EOmqZUJGc6zz9hsP6E56R7g==}
    engines: {node: '>=20'}
    hasBin: true

  '@arethetypeswrong/core@0.18.5':
    resolution: {integrity: sha512-9ytjzGwxjm9Uz7I9avfbt5vlQt6uk9uRRESzJjqrznl6WKvI6dwYTo+vJ3U02Wrq/mR3iql/PzhvHhKdJIAjDQ==}
    engines: {node: '>=20'}

  '@babel/helper-string-parser@7.29.20':
    resolution: {integrity: sha512-sPRQqeKNPZPktD7DhGmytVyH0Ay2SSAMww5db18ElaHSYjeQAJU6sDteBQSNRK9lJyOMPReVD5AzsFDAE2vhew==}
    engines: {node: '>=6.9.0'}

  '@babel/helper-validator-identifier@7.29.20':
    resolution: {integrity: sha512-k1kpe/n+l8pQW3pgxjRZQbnesfk1DSQpVV7pQ98VEe0EtK4LD79cFg576z6epzA/5WsKv5Gm866TD2tkH2+kvA==}
    engines: {node: '>=6.9.0'}

  '@babel/parser@7.29.21':
    resolution: {integrity: sha512-PBD4t1z/yythmTKxpfqMBzoILri96GfWiGk/oB9N6D9dRdX+8MRgv7SWuS2JKGMgqzPv8OmCRjQndxa0y9km7Q==}
    engines: {node: '>=6.0.0'}
    hasBin: true

  '@babel/runtime@7.29.20':
    resolution: {integrity: sha512-Q7uQeXR2XfuvErVZpkPQR71QDIuQ7jNCDgERD8JWLWyREcNj3MGHnt8DMstJPlCnwx5SwNcDsg7ZB/5GqcW+LQ==}
    engines: {node: '>=6.9.0'}

  '@babel/types@7.29.20':
    resolution: {integrity: sha512-Ba/6lOf3owPUZdMZL2e28M8VRCJ9MTC8Kni0sIdTAneihvp+frPRIuVDBMktmpx2Wpk74ZH7OYQ+SZq+KN58Kg==}
    engines: {node: '>=6.9.0'}

  '@bergos/jsonparse@1.4.2':
    resolution: {integrity: sha512-qUt0QNJjvg4s1zk+AuLM6s/zcsQ8MvGn7+1f0vPuxvpCYa08YtTryuDInngbEyW5fNGGYe2znKt61RMGd5HnXg==}
    engines: {'0': node >= 0.2.0}

  '@braidai/lang@1.1.2':
    resolution: {integrity: sha512-qBcknbBufNHlui137Hft8xauQMTZDKdophmLFv05r2eNmdIv/MlPuP4TdUknHG68UdWLgVZwgxVe735HzJNIwA==}

  '@cacheable/memory@2.2.0':
    resolution: {integrity: sha512-CTLKqLItRCEixEAewD3/j9DB3/o96gpTPD4eJ1v+DGOlxZRZncRQkGYqqnAGCscYd6RNeXfGeiuCphsPtqyIfQ==}

  '@cacheable/utils@2.5.0':
    resolution: {integrity: sha512-buipgOVDkkPXNR5+xBpDw7Zk2n1EvU7qBJCNUcL7rhQ//kfpOXPAvQ511Os0vpLYJ1pZnvudNytkQt2hst3wqA==}

  '@changesets/apply-release-plan@7.1.1':
    resolution: {integrity: sha512-9qPCm/rLx/xoOFXIHGB229+4GOL76S4MC+7tyOuTsR6+1jYlfFDQORdvwR5hDA6y4FL2BPt3qpbcQIS+dW85LA==}

  '@changesets/assemble-release-plan@6.0.10':
    resolution: {integrity: sha512-rSDcqdJ9KbVyjpBIuCidhvZNIiVt1XaIYp73ycVQRIA5n/j6wQaEk0ChRLMUQ1vkxZe51PTQ9OIhbg6HQMW45A==}

  '@changesets/changelog-git@0.2.1':
    resolution: {integrity: sha512-x/xEleCFLH28c3bQeQIyeZf8lFXyDFVn1SgcBiR2Tw/r4IAWlk1fzxCEZ6NxQAjF2Nwtczoen3OA2qR+UawQ8Q==}

  '@changesets/cli@2.31.1':
    resolution: {integrity: sha512-uO05WTcRBwuVOJVSW8Cmpqw6q0WDL53ajGCMyszutvOe5toOnunbpM4jZzf+qxBOz7i0AzopZ8diBuewjmF40w==}
    hasBin: true

  '@changesets/config@3.1.4':
    resolution: {integrity: sha512-pf0bvD/v6WI2cRlZ6hzpjtZdSlXDXMAJ+Iz7xfFzV4ZxJ8OGGAON+1qYc99ZPrijnt4xp3VGG7eNvAOGS24V1Q==}

  '@changesets/errors@0.2.0':
    resolution: {integrity: sha512-6BLOQUscTpZeGljvyQXlWOItQyU71kCdGz7Pi8H8zdw6BI0g3m43iL4xKUVPWtG+qrrL9DTjpdn8eYuCQSRpow==}

  '@changesets/get-dependents-graph@2.1.4':
    resolution: {integrity: sha512-ZsS00x6WvmHq3sQv8oCMwL0f/z3wbXCVuSVTJwCnnmbC/iBdNJGFx1EcbMG4PC6sXRyH69liM4A2WKXzn/kRPg==}

  '@changesets/get-release-plan@4.0.16':
    resolution: {integrity: sha512-2K5Om6CrMPm45rtvckfzWo7e9jOVCKLCnXia5eUPaURH7/LWzri7pK1TycdzAuAtehLkW7VPbWLCSExTHmiI6g==}

  '@changesets/get-version-range-type@0.4.0':
    resolution: {integrity: sha512-hwawtob9DryoGTpixy1D3ZXbGgJu1Rhr+ySH2PvTLHvkZuQ7sRT4oQwMh0hbqZH1weAooedEjRsbrWcGLCeyVQ==}

  '@changesets/git@3.0.4':
    resolution: {integrity: sha512-BXANzRFkX+XcC1q/d27NKvlJ1yf7PSAgi8JG6dt8EfbHFHi4neau7mufcSca5zRhwOL8j9s6EqsxmT+s+/E6Sw==}

  '@changesets/logger@0.1.1':
    resolution: {integrity: sha512-OQtR36ZlnuTxKqoW4Sv6x5YIhOmClRd5pWsjZsddYxpWs517R0HkyiefQPIytCVh4ZcC5x9XaG8KTdd5iRQUfg==}

  '@changesets/parse@0.4.3':
    resolution: {integrity: sha512-ZDmNc53+dXdWEv7fqIUSgRQOLYoUom5Z40gmLgmATmYR9NbL6FJJHwakcCpzaeCy+1D0m0n7mT4jj2B/MQPl7A==}

  '@changesets/pre@2.0.2':
    resolution: {integrity: sha512-HaL/gEyFVvkf9KFg6484wR9s0qjAXlZ8qWPDkTyKF6+zqjBe/I2mygg3MbpZ++hdi0ToqNUF8cjj7fBy0dg8Ug==}

  '@changesets/read@0.6.7':
    resolution: {integrity: sha512-D1G4AUYGrBEk8vj8MGwf75k9GpN6XL3wg8i42P2jZZwFLXnlr2Pn7r9yuQNbaMCarP7ZQWNJbV6XLeysAIMhTA==}

  '@changesets/should-skip-package@0.1.2':
    resolution: {integrity: sha512-qAK/WrqWLNCP22UDdBTMPH5f41elVDlsNyat180A33dWxuUDyNpg6fPi/FyTZwRriVjg0L8gnjJn2F9XAoF0qw==}

  '@changesets/types@4.1.0':
    resolution: {integrity: sha512-LDQvVDv5Kb50ny2s25Fhm3d9QSZimsoUGBsUioj6MC3qbMUCuC8GPIvk/M6IvXx3lYhAs0lwWUQLb+VIEUCECw==}

  '@changesets/types@6.1.0':
    resolution: {integrity: sha512-rKQcJ+o1nKNgeoYRHKOS07tAMNd3YSN0uHaJOZYjBAgxfV7TUE7JE+z4BzZdQwb5hKaYbayKN5KrYV7ODb2rAA==}

  '@changesets/write@0.4.0':
    resolution: {integrity: sha512-CdTLvIOPiCNuH71pyDu3rA+Q0n65cmAbXnwWH84rKGiFumFzkmHNT8KHTMEchcxN+Kl8I54xGUhJ7l3E7X396Q==}

  '@colors/colors@1.5.0':
    resolution: {integrity: sha512-ooWCrlZP11i8GImSjTHYHLkvFDP48nS4+204nGb1RiX/WXYHmJA2III9/e2DWVabCESdW7hBAEzHRqUn9OUVvQ==}
    engines: {node: '>=0.1.90'}

  '@colors/colors@1.6.0':
    resolution: {integrity: sha512-Ir+AOibqzrIsL6ajt3Rz3LskB7OiMVHqltZmspbW/TJuTVuyOMirVqAkjfY6JISiLHgyNqicAC8AyHHGzNd/dA==}
    engines: {node: '>=0.1.90'}

  '@colors/colors@1.6.1':
    resolution: {integrity: sha512-dTmUJzXSuayBK+hZydEaXd2mhx61qWQwkwaBBY6LyEOVx/L9aQU5ac8eFNEsd9nrD1+zb9zvDCphLSe8g1F4Qw==}
    engines: {node: '>=0.1.90'}

  '@comunica/actor-abstract-mediatyped@2.10.0':
    resolution: {integrity: sha512-0o6WBujsMnIVcwvRJv6Nj+kKPLZzqBS3On48rm01Rh9T1/My0E/buJMXwgcARKCfMonc2mJ9zxpPCh5ilGEU2A==}

  '@comunica/actor-abstract-mediatyped@4.5.0':
    resolution: {integrity: sha512-KbLuhbTcfAQHJeLo3CDDdffCZdfA1qDu15XIdW+7P03UpUp9xMw4p1G0kYtoXwj9KzWguY704TUtpJVBO1GOnw==}

  '@comunica/actor-abstract-mediatyped@5.4.0':
    resolution: {integrity: sha512-v7260ajXA2zeI8Dljwyi2My31uaiL3x9NEJgEvM/I/UhqMIFmKWNF6NLTzdAl/IzZ6O2Z9CEsggkEiYmnWzLFg==}

  '@comunica/actor-abstract-parse@2.10.0':
    resolution: {integrity: sha512-0puCWF+y24EDOOAUUVVbC+tOf4UV+LzEbqi8T5v25jcVGCXyTqfra+bDywfrcv3adrVp18jLCJ46ycaH5xhy9Q==}

  '@comunica/actor-abstract-parse@4.5.0':
    resolution: {integrity: sha512-THNdQsJ58HtkyeW9ghVyLrYEQfSPNfmVAJTDSqOxIujjCdimPbzS2LBXoDdw13GuxWWOATssbm1LwXDlX0xMIQ==}

  '@comunica/actor-abstract-path@2.10.1':
    resolution: {integrity: sha512-+k1ltuUuIyn4iUm5oRMObyt2zhu68h7ymzxuKU4ezATlgwfwj6EM7/3W2n2/gxjg9tcFMr5GC6aNnFQmq3Iuig==}

  '@comunica/actor-abstract-path@5.4.0':
    resolution: {integrity: sha512-wXI3E8xhx8CYhTvivEFw4dtjuyLRPA+TUD0SaJcwuA8lAWrxuWlE+eL+jLWtEuhRvOat+Lcji5U7KGOVQ3h5Jg==}

  '@comunica/actor-bindings-aggregator-factory-average@5.4.0':
    resolution: {integrity: sha512-Fht9kWAylYNWp9mpQkdKGIQJJf/Ztq35T3n//w1MCtV8TSmehpsf0I/Z4eQ4Zt9Y7gpmPlJjmn/5yR4Y/pXiCg==}

  '@comunica/actor-bindings-aggregator-factory-count@5.4.0':
    resolution: {integrity: sha512-vznE9XmxeriEw4ykR8wHQNrTVAhAI5p2+9gQMwuNvJNwZ4YOKhag8j1Omv4RI5vxCYCeJAolknXoul74nmYqJw==}

  '@comunica/actor-bindings-aggregator-factory-group-concat@5.4.0':
    resolution: {integrity: sha512-NxIcYkj91ngwjbXOMQRcZnSDbpXZpopRnPCqVfANdh2LhV8+bwVbvNF5RgxL4uf/GI4Cf5Yw0OesEayF+o0NfA==}

  '@comunica/actor-bindings-aggregator-factory-max@5.4.0':
    resolution: {integrity: sha512-nWdZ6ZS0YeAAXzuXrAT1gGcCHPJB242IrDj4XmnJUTWIlYmwUz1S7mue7tgs+YCWGahBxhHhEqFXCcXXOavW/w==}

  '@comunica/actor-bindings-aggregator-factory-min@5.4.0':
    resolution: {integrity: sha512-swGKbcVWBd1qY/G8vddbWhYz2XYf0SzjnmW+MOajTJiPdVttTl3Wv3BjYa5xGvx1iK/H/XdAvyJ3Go/jfVLPnw==}

  '@comunica/actor-bindings-aggregator-factory-sample@5.4.0':
    resolution: {integrity: sha512-W7NKT/QfzXmP0iNty3Tbvcs7Qx7jumW5ntAXQmYJO5oMcXwPcTfi2iH7+9Z5bXVP3/eLEvDF6O8EmetpAad0yg==}

  '@comunica/actor-bindings-aggregator-factory-sum@5.4.0':
    resolution: {integrity: sha512-nX1YxxlDCICkJKIfTYfvtC67e2DA+PYk/wUX1oGX/HHnHYwgY1pfZOQidJOL1I3vL6bzbx+1oGmD8j+8n8828g==}

  '@comunica/actor-bindings-aggregator-factory-wildcard-count@5.4.0':
    resolution: {integrity: sha512-aZ3Kgm7rQeAEoBU1EMk9P+DWcpyzrpGZUj8FWhwbzJUz+7386pUlUGTFamGvn3N612UrkH725vQoJne7EydOwA==}

  '@comunica/actor-context-preprocess-convert-shortcuts@5.4.0':
    resolution: {integrity: sha512-id+/ipHSUI/tuhpzYtPWk/oM3HARCAaSgqMVkB43SFjPUV7TrV4jIWUk9qtgt1wvVPD1wgEgjznYmeg0rCelwg==}

  '@comunica/actor-context-preprocess-set-defaults@5.4.0':
    resolution: {integrity: sha512-7zEZf0fg96u8zbfsejQzcPraernN0BeMc4Cuzyig8DTjMyT6Aj9BECzxuw+ov/Q+gpPc+ZUz99+BRwzNeAkIuA==}

  '@comunica/actor-context-preprocess-source-to-destination@2.10.0':
    resolution: {integrity: sha512-sQc42Sd4cuVumZ9+PDnWBTBYneqCFShFliK8Et83GR3wBGzu9x0tS/M2o3e63sBbb6ZkWHyO5jl/O8AbrjhcTg==}

  '@comunica/actor-context-preprocess-source-to-destination@5.4.0':
    resolution: {integrity: sha512-4dgmTCHvpmEtM1LXSDBoCGuGmj4mvfY6CUlg7kGSlqIJeLgNOux50PgmfI58eJrT4AuYsWHpLi32sD+qLUaONA==}

  '@comunica/actor-dereference-fallback@2.10.0':
    resolution: {integrity: sha512-RSc/ScPdC7l13aZjz/6r4niWA8WDETbzuESQKKSWXi/HAlFOyOxdrDADdayVY2oyeZHIQibeNRtSi2ItzU7OPQ==}

  '@comunica/actor-dereference-file@2.10.0':
    resolution: {integrity: sha512-WXfAyHm0M3+YbYEtLtasT6YHsrzTAevmH27ex8r51qKNj2LK74llpw4mSeea3xyjQR30jVnKBIJSxuSbN64Now==}

  '@comunica/actor-dereference-http@2.10.2':
    resolution: {integrity: sha512-gdDo83W1TAgD2jx0kVbzZKzzt++L4Y4fbyTOH3duy6vx1EMGGZlNCp6I1uguepKEjNX4N0zhAcZzdJcv8A3XMA==}

  '@comunica/actor-dereference-rdf-parse@2.10.0':
    resolution: {integrity: sha512-ANWL6Bv+2WHUjVRS7hfkOfVBNJs8xYZ9KHlgBOQ94CKtQZB9uSMjdb1hLp/cQjiDmFIWLn0+GM5Xi0KFwBkVAw==}

  '@comunica/actor-expression-evaluator-factory-default@5.4.0':
    resolution: {integrity: sha512-RvNh/+MyaWr1dq1bOVnxyxMxFTX/LJz0WNpqDrJFUbK9kklNYSWKjQ3Z5ylz2xnJJyJGq1ILiKlJGPLpvWq02g==}

  '@comunica/actor-function-factory-expression-bnode@5.4.0':
    resolution: {integrity: sha512-zwIvEQS1nNtKQ0LZKuCQg7QDVXy3WcspYFjj2eIHVOxAeVfzudLtctCjfTlrL4b7c+6GsLHDQ4Ki09D5Tc1DeA==}

  '@comunica/actor-function-factory-expression-bound@5.4.0':
    resolution: {integrity: sha512-g44MnzWOXkyqUcTVeXekIkFeRIiQjnE0+MkOD1wsSJv1VyzwHjeZHb4V8oKJ2JT0BlNLsbv78lm1AOT+hZE1uQ==}

  '@comunica/actor-function-factory-expression-coalesce@5.4.0':
    resolution: {integrity: sha512-GUaYjjcuqFJPgXSaf6yE0WGJqkVzFQrZqM95n9IVVLzbCOlLtnmkYTnZKYUV58W2dzdvN14XiIOljDypToUT0A==}

  '@comunica/actor-function-factory-expression-concat@5.4.0':
    resolution: {integrity: sha512-cWJIHLrIowpppGJMCHJGWa/3dMuhmCq+khM2ow9FmdMHH+zgoXHSG8AkErVP35EoDBeKtASRelW72R1HpDP5wA==}

  '@comunica/actor-function-factory-expression-extensions@5.4.0':
    resolution: {integrity: sha512-YbsntlGalOUTsYHNlzqC0BOAs07h92zvuGz442el/UQgdQxkWhPHJH9Rxao2NoYUSyJknA1iyItiek+uEubm0Q==}

  '@comunica/actor-function-factory-expression-if@5.4.0':
    resolution: {integrity: sha512-qHquS0UynIHY42ZaFWgc8TaOty9v6rNOd4Oqv/AsgiXlo/XTeq6+bCOPKfjJmnsxR4HWQgB9sZGFc+SK1qSsYg==}

  '@comunica/actor-function-factory-expression-in@5.4.0':
    resolution: {integrity: sha512-tE6PCoI/K5eHKqIiEZ3b+/1mxwWnoSFP9dK6QabPcJLeMCvbywx7Y116Uda1VZXHy3YC1idEoxsA9m81Q0plIQ==}

  '@comunica/actor-function-factory-expression-logical-and@5.4.0':
    resolution: {integrity: sha512-XuQj68jyruLnB4MASIO6tfvTH1HZPXbZB5XINXjv10yNJOnp4Kl/aquOxpO2eT3pagx10RRImqBPpSfOourwVw==}

  '@comunica/actor-function-factory-expression-logical-or@5.4.0':
    resolution: {integrity: sha512-nCSjns3+j43RjsSCy8QF6qoH4tbObG7UoVZX46n/MYn/rpbY+hrsmufQbjm08mKvCRix7gvdUwFs55L3SDCRPg==}

  '@comunica/actor-function-factory-expression-not-in@5.4.0':
    resolution: {integrity: sha512-FzwPFUUEpqEEcgflo+vbOCyYTgRzPsbAJAw5eTK5XcIicklTl2/dk6YkhIi18ltSomimJS8OcPjawyAPNZY5ww==}

  '@comunica/actor-function-factory-expression-same-term@5.4.0':
    resolution: {integrity: sha512-qaI7xN8JAmJ1SwvSsnBrBenEPuoDxE7ByTPLJ3tw5LKZUF28jGGDa6l9YooIUOV0IXuaGEbPgHEt01Hm1Berkw==}

  '@comunica/actor-function-factory-term-abs@5.4.0':
    resolution: {integrity: sha512-sxCu+QSsfzFc1A8rD5IeX9zbY9Zi/r9LhvnHwXIeKu4dILI276uhGcWS/CSBgakrCmxKd5W1eUk5XTKzfsV+fA==}

  '@comunica/actor-function-factory-term-addition@5.4.0':
    resolution: {integrity: sha512-R+ESMqAeoiQk/ekgKQeyV09IyAPieAvbQDWh1dsQrb8FQDQmN8DQD6NFV2MRcthfVGG9N3+tglbSgcVUZpLtVQ==}

  '@comunica/actor-function-factory-term-ceil@5.4.0':
    resolution: {integrity: sha512-AWuTOFE6lk0gFn2XMJGh0tQPXtPGqy7CmkzHJ/5FOuci2cz2iLJ/JTec/dblHFSbBtRwMcX7Ub5zVjaUOIuqXQ==}

  '@comunica/actor-function-factory-term-contains@5.4.0':
    resolution: {integrity: sha512-K4CifbDwPbvVNNxHirH+TxjNQbLs39w8XjPSPjtpKqTsPA7LA9gdjDL5KZJ7s4gbpoL6L45moy5/eypSorV2Yg==}

  '@comunica/actor-function-factory-term-datatype@5.4.0':
    resolution: {integrity: sha512-7fNYRUxmbEqfRlejTtZTcOYSaf7ktb5B3gPyPpH3RUbFU5atWq3GlvMmMjufsjo4TIQlkPTZ3lyCMZvOf6IKbA==}

  '@comunica/actor-function-factory-term-day@5.4.0':
    resolution: {integrity: sha512-hqiRGY/Ohi6+BtfL9zLPJt7BOlVqP0J6RW24ABhH1mxRfQKgcsfAxErSBcYJpEN/quzmUaX/PttdBbRmEf0/xQ==}

  '@comunica/actor-function-factory-term-division@5.4.0':
    resolution: {integrity: sha512-jPJLCR3yenG+/Qlv7QyH/U1l7OiHUmaGH8OQvm45RTdNvrwIqsB2dP7oCZLMbQZqtS51XUageavgCKVlOoSr0Q==}

  '@comunica/actor-function-factory-term-encode-for-uri@5.4.0':
    resolution: {integrity: sha512-FKor266LrrM3ULKz5yvCK1vBcmkzfH/uenGmmxOQfJ/8CEiehhpVEafkynAFbXG35v7LNbJIO6LriHBk69Wl6Q==}

  '@comunica/actor-function-factory-term-equality@5.4.0':
    resolution: {integrity: sha512-7BCdWtWUptj4kt1W5bcV5msn+eA+MfmtPalEx2fuu+HHjv3QQGDoxg8E4BKLtNEmJwkC6VaZdVo5iAg5kUHfcA==}

  '@comunica/actor-function-factory-term-floor@5.4.0':
    resolution: {integrity: sha512-CEki7JianJ8WP/nNGZ5ofRlv0Rx2rov4zUTezGTpTIOwZnXtxsx9e5ryVqZxrwB/NoUtghNgLmWAEi+Rf2PiPQ==}

  '@comunica/actor-function-factory-term-greater-than-equal@5.4.0':
    resolution: {integrity: sha512-muQq8noRjesgrw33jHa4jQGrstNV7qaOnZOu/qj0hyK/3c8JlnLA2P5EaUOocZEysxg9/N1FkC6XmeZG0Y5xyg==}

  '@comunica/actor-function-factory-term-greater-than@5.4.0':
    resolution: {integrity: sha512-siqM3SW59lJA0YZZLhNfIRw+oIjqjtHMcksn9pCzCGacwKbpJbKKF06FzlXhyZfROgiMNJ5W+M6eoeyJQj5bMQ==}

  '@comunica/actor-function-factory-term-has-lang@5.4.0':
    resolution: {integrity: sha512-BuiGkO5Y6v6P8eL917pV4m/O0wfhApYTSIfzLFeZWkBLsPFvLBTLtJ5PqMiZTy8zTdeZN0zffKPtt4iO5uY9LA==}

  '@comunica/actor-function-factory-term-has-langdir@5.4.0':
    resolution: {integrity: sha512-gN5u1ZN6ScsgINX+VLgbhgri5+V0aNsXQDgAQ/xTTuPcWYRl3yRlXSJvvToUEMsXPsEiiOIp4CaAsI02bBi27g==}

  '@comunica/actor-function-factory-term-hours@5.4.0':
    resolution: {integrity: sha512-+ivv8aB5o/GwrgwGjoayuzUOPBR+OErETFhAeIJfYndRzZGP4Vw0oLN3jWcIz5FyOvy9tLwnPWiONQeh8qaYRA==}

  '@comunica/actor-function-factory-term-inequality@5.4.0':
    resolution: {integrity: sha512-JPSmI10xCINak9Hke9SwhzYpwPr6Cow3wE+TQlD5+ix5tVl29Eugp7WhgpVaq+Kn11JGQiwtR21o6Ua0tr1F7Q==}

  '@comunica/actor-function-factory-term-iri@5.4.0':
    resolution: {integrity: sha512-00fJ5EyPfRasTxlaVj/6BGj63OmJSe68kWVNUCTD+F3DXAPL6stbH2CFsLR3oLtQ8Xm/a1dJYj75Hax1dx1DPw==}

  '@comunica/actor-function-factory-term-is-blank@5.4.0':
    resolution: {integrity: sha512-nWXCQ+vy6QENAi+jJhkLNFkStmWTCdRxd356gCDf9laERtmQMci4YIb+ZIuSUUZhsCaw2JimtYQOdti9Yj/3WA==}

  '@comunica/actor-function-factory-term-is-iri@5.4.0':
    resolution: {integrity: sha512-30eSRJ2eOWwszSBafCCqoQouSMJpjOOzZPVPMZlQE+/8O45bB7RtS876MpUBfe+mO1w133y3XZMj0BACo/koKQ==}

  '@comunica/actor-function-factory-term-is-literal@5.4.0':
    resolution: {integrity: sha512-uF/za6/QhGDkUDr3E4svjjgBkPsnYL+oH6VaTgLKsRSq+APNEH/fQsMLzBeVL5KxjNw1t0CyE8WD6sZYkrlC2g==}

  '@comunica/actor-function-factory-term-is-numeric@5.4.0':
    resolution: {integrity: sha512-gOmvyHADATkjAI/ketxLeXgOZdi0BRy0W//CQA1jy2zyN2QtsYcuDHFfO+ThXX5MWuoXggdaeCRuw2/YXS+zsQ==}

  '@comunica/actor-function-factory-term-is-triple@5.4.0':
    resolution: {integrity: sha512-ROcgMoa3tSRlsmWbBjfGPpc1DbJRuKb5n+bqCMYO/EEo0fZIZ4dMWNrEqIYtEGYYayztOyHO6jogyIGLQKx9kQ==}

  '@comunica/actor-function-factory-term-lang@5.4.0':
    resolution: {integrity: sha512-MGeV2PgP1f8i9Mq2+iqG9rUqTBVtlVJowYlIphW3rEbXC4pXc6AU2tQKjYQNs4osg5d0mIc2mH/ns4wW3B/E4g==}

  '@comunica/actor-function-factory-term-langdir@5.4.0':
    resolution: {integrity: sha512-RZdWMjAee7hHaYgO4ByEAUX2xK2h6IkFzFLqKACUyLD26zQlEtza960p+D7qol2WwEuy1FxOcQxRpPi23M8giA==}

  '@comunica/actor-function-factory-term-langmatches@5.4.0':
    resolution: {integrity: sha512-RWwQ+ecVG18XY74dZPspdOOJe6grhITw1KG+ztwVxgy+TBLewbwjF8ZTUZaLXVZg9a8t8zgtRGsZtYxxajVHjQ==}

  '@comunica/actor-function-factory-term-lcase@5.4.0':
    resolution: {integrity: sha512-VRhnRD7Sgx81DbtaEjIR7ZoEHym6vIlIqRUNqMJui8EA6Im2L4ju4DO3dxy4OMePVrgu+B+WWbxbx6i4PqUL7g==}

  '@comunica/actor-function-factory-term-lesser-than-equal@5.4.0':
    resolution: {integrity: sha512-//I9RJy3N1EiSUgUr/fAWClFk4wLx8DgwLQcI9jN00Pge/zDhBuE13NXm0oAb4vwtGR+F5BFUk4MGZ/vmRxHaw==}

  '@comunica/actor-function-factory-term-lesser-than@5.4.0':
    resolution: {integrity: sha512-eXXK5KoPkJu7cVxqRN5Bs12JHTBTCMUz880ulMKhE7QtQiBw8ifrj41hvL/egMpprcVCzv35QjKHQn/RUh6w/w==}

  '@comunica/actor-function-factory-term-md5@5.4.0':
    resolution: {integrity: sha512-s6L71+GhuQYVW6uUT3NCvdpjaAOA4u8raRhJ6a4oFxBMoaEOn2EuoBirnvI8GN1RCGynlK0R2Ef95a705dhuTA==}

  '@comunica/actor-function-factory-term-minutes@5.4.0':
    resolution: {integrity: sha512-bTKEHqVe7wJiY6JN06+WfrPpeTW+9vpcx+M7gCp1jJkQG1u8TmPequMF2oFj1bLDiK98n0cM8QB+l21JyqfviA==}

  '@comunica/actor-function-factory-term-month@5.4.0':
    resolution: {integrity: sha512-fQAYPmJ2vjYFZ0qHM174DApXoImLcSR3rNknl/+lieSH60OHj/IF7HdxrrJMnPA1si9jvii6rp4z8CQ79aEyfA==}

  '@comunica/actor-function-factory-term-multiplication@5.4.0':
    resolution: {integrity: sha512-kM/GJF1d9dngX+6O3xz4iI3bofk8/Kux2RajAX8TQgGdlL6yCMF1xP1+wx460UQ/DqPqWaQEBnRqCsPwaubI8Q==}

  '@comunica/actor-function-factory-term-not@5.4.0':
    resolution: {integrity: sha512-/8fu4+XeGy5jYIHqJMeig6Y0TLM+MAdD9018KKyPr+14zh0S5qJafMQgUQPuBqnPdou0m5eyjuhyV8W1ztdL1w==}

  '@comunica/actor-function-factory-term-now@5.4.0':
    resolution: {integrity: sha512-ipNsUp/mRuBPzW0stusKRDYkgVcTZAXYyLYVwkOc3XvQzLH2T6GFwEtdd8n4j0LhUP5fo9EezqHvE+QocHPvmQ==}

  '@comunica/actor-function-factory-term-object@5.4.0':
    resolution: {integrity: sha512-tbc6ZmzeY3FrtDxzFSS4O9sO1l2Cuz6CslVaAKhRY+v24kC5jpHaDTaeQYiKMl6SNrThhxJeDZZJKhA2iuIz/A==}

  '@comunica/actor-function-factory-term-predicate@5.4.0':
    resolution: {integrity: sha512-EtLHyVXbINmsE6WW+XRd3Gy4WyxU08C6UrP29j5eMmRAg+fuzB2gxYEsBHCs4uaXjvgdUxEJus6uZ7Jxltw6nQ==}

  '@comunica/actor-function-factory-term-rand@5.4.0':
    resolution: {integrity: sha512-eDEUyhYQ77tJko86HhC7HAb9aghBH6p/BLzxrrESdkCWlT+A6gyp5a8E+EzlItypP7EGR17UBQKpZ70oO2xoTw==}

  '@comunica/actor-function-factory-term-regex@5.4.0':
    resolution: {integrity: sha512-r67WyED3MGMMFZ77x2hHy7ePgkLwk+S3ieY8xO56f6aiYbZRKpOSQ2lijo9mwffDJ8DhX9jePRkjZP5F2cKA7g==}

  '@comunica/actor-function-factory-term-replace@5.4.0':
    resolution: {integrity: sha512-IEO99MZzPKLZWhgjzX9fxLGIc9tLe/F4JMt4F1ViKbdCWTicABCz55BKpp0Iys6NPbpIzosPskbX/NCr39Ek1Q==}

  '@comunica/actor-function-factory-term-round@5.4.0':
    resolution: {integrity: sha512-5m0s7mfk8k4kB+KEs1GN2EI12XFY/8S9BnkHc6kCgIYzIfLO2FITK7aOl8fBWky3s+vQCjCabINHBlr9o5Z5vw==}

  '@comunica/actor-function-factory-term-seconds@5.4.0':
    resolution: {integrity: sha512-QpH6KPeSLebyQGI2tWwjM/Mvc1ttLQdOUybxSNhd4CWf0V5+25m9CJCKcqpEUEsuBQteTasD8L0C4dtl0COvJw==}

  '@comunica/actor-function-factory-term-sha1@5.4.0':
    resolution: {integrity: sha512-YIzYtqkSbLF3PznxDDv7EiFuecf+RzvjDFqaqPjEwmrwMi7fHiB7Rq3C4cVGuMhYRxAiXWFlvGhJ3nxWJNiKdg==}

  '@comunica/actor-function-factory-term-sha256@5.4.0':
    resolution: {integrity: sha512-J7ah6HdYY7VeHzBnfN4PynUz+X/cFi0iu5i0qUgjafV0yhpSW6+pjbHHG3/dG1KUD2+pDjXE9jPTVvcuZ/AN8A==}

  '@comunica/actor-function-factory-term-sha384@5.4.0':
    resolution: {integrity: sha512-3dnPqXtHX9pXXL5OPi1HKyVq6JnDcXuBZ6oyrgHgGdPMW6MsRuY8MyhXm6ZGMeBoX0W6bGtAG2Fn4S1hubpV0g==}

  '@comunica/actor-function-factory-term-sha512@5.4.0':
    resolution: {integrity: sha512-lsJ/HORxZX5yhWicypcdWCVmb2q0hlcM1BHLlMp4VYH0g3PMSDKmqTxfm1IApFhgRL8g0Iqu328vb/UbljTBTw==}

  '@comunica/actor-function-factory-term-str-after@5.4.0':
    resolution: {integrity: sha512-p7pBxAVCySBV8VjGHvhRcz4TU28bistx/kPyXSz/fndbITSIcSeO3RePIgFaIjQHlNtU2k+F773a6dYScgYMvQ==}

  '@comunica/actor-function-factory-term-str-before@5.4.0':
    resolution: {integrity: sha512-rZy4hmDl5J9jFNz9kqGPeLEgijQiYASM/8YBpcobXvcTsRPUGvc4XLZ/e67TcGR8UqH8aG3EVQVc1/tGTYzyCQ==}

  '@comunica/actor-function-factory-term-str-dt@5.4.0':
    resolution: {integrity: sha512-7CF8APH1Od99TiFbX5HPpXhgnZNGdZRmm9EqPSyEo1iqoqs7QnqbJU0x9A3QaYhn/4VHu6cp5hoKLET+rASVAw==}

  '@comunica/actor-function-factory-term-str-ends@5.4.0':
    resolution: {integrity: sha512-TZvoShq1KT0ZuAMa97nssbDhqDRej1c7g8vtnb0pJuOL0ER9sbo9nKYOuxXHbGG8bnTi4clms2jJFBClQRlvJA==}

  '@comunica/actor-function-factory-term-str-lang@5.4.0':
    resolution: {integrity: sha512-6j1qrWmq19YAela1QQKUphPaIg0Vw+Hi0kKnJJ0xfXF59O2o8eXde+TDMQ3AtaUC4zRrjSD4NxRYa+5STKMZfw==}

  '@comunica/actor-function-factory-term-str-langdir@5.4.0':
    resolution: {integrity: sha512-qqAd7vt0crpul9KaKGWwf/7+N0pCAP64tUSAI6subv1Xbcd/joj0I9ACfPaPSWlto2MIGc9L40YCKJa0fWwpvw==}

  '@comunica/actor-function-factory-term-str-len@5.4.0':
    resolution: {integrity: sha512-vpAXqZIMa+Xvmuy03OlPqUW2UZLr3maL3gyslOJR6gPAs0j9OURW4JF+rChylHI4xrCMteT7RuPyLXXMGSiNBA==}

  '@comunica/actor-function-factory-term-str-starts@5.4.0':
    resolution: {integrity: sha512-bDbek24oqoMZCsZehxeGkzQsvExUyNU6VDKCSb9dEPtTIY7w0+gAPtLAQ/alhYHv2SzTFnUS6gjN4wDLx2aHzw==}

  '@comunica/actor-function-factory-term-str-uuid@5.4.0':
    resolution: {integrity: sha512-RT3lrwn5wYr4htVaDCNZQDB1ZlQ3ORz/+uLBcUr1LabT5Cd8WrShPsUogY4SUA8vckCIr5qcZdWN/s9iA8JM1g==}

  '@comunica/actor-function-factory-term-str@5.4.0':
    resolution: {integrity: sha512-8cYpO9Hsguz/ECLbxjuEHfIzNcb/S1ff4PhC9aLtULXpeFBKr7FS3NP/MpRvqdDal9bwyBS+QMt2OBCZTErlrg==}

  '@comunica/actor-function-factory-term-sub-str@5.4.0':
    resolution: {integrity: sha512-RQXiCgdv86ePtxrB+xHsPdpAtbxOCTWBtvtJ/tnSm0xJtqPL5Wp9o7kaXXALYCQ/0y9NXspXg/T5zBGPi5SZWQ==}

  '@comunica/actor-function-factory-term-subject@5.4.0':
    resolution: {integrity: sha512-MCNfsvVspdUslgvG0YDjfwbdbfM3Rdq4SQ6Osr4R5BtWlTpMFEmTzxV/CkfUG26pLz4pW2fODOesTytemgmtWA==}

  '@comunica/actor-function-factory-term-subtraction@5.4.0':
    resolution: {integrity: sha512-T3cbomtnnkxvEp886VeIyBBFE0HsA5jjBdVMjpnB8O2wLLpuDEgYPaPzgTf2AabHwJsQsYDJtJ31q4tBJzpEzw==}

  '@comunica/actor-function-factory-term-timezone@5.4.0':
    resolution: {integrity: sha512-ia8BNnKlEJS8ikgvGpANNBkyntNHWe04Be3iRqrEGURd7GsklqHR74dqo/k9aVCFMlIxyYw2FV5uB2WbJ5xpuA==}

  '@comunica/actor-function-factory-term-triple@5.4.0':
    resolution: {integrity: sha512-vDTO8+U7Y08cIqT0Za71pJGBXgnIGRStuE/X3yole4lsFoi3RUdyJh9ql+rgYja1zVufwEdhvQL9g8760NFQyA==}

  '@comunica/actor-function-factory-term-tz@5.4.0':
    resolution: {integrity: sha512-rgFL0fmtSZBx3iaV0NfdoUdVWT7nGMwbYV9TpbNQL6HnBcEv8vLajBPbkhbbGXLVIkBZqm6ZVJhx5md3U4cEGA==}

  '@comunica/actor-function-factory-term-ucase@5.4.0':
    resolution: {integrity: sha512-TOYHX9glqitk0qa3SpvzCvbT/ihrJ24ZB+Kaa3HFvUyTmMC5+kfnTvlvCMeJJ5LS43iO2xkr/B7EinTc+zIuaw==}

  '@comunica/actor-function-factory-term-unary-minus@5.4.0':
    resolution: {integrity: sha512-KuAPWFkdGx+arYtqbm0whm1DwpKz0oRY5kY0u8GzxFlY1ocN719pFoKG+dVv7723MM/vSaImuSSDMvxCbemDcw==}

  '@comunica/actor-function-factory-term-unary-plus@5.4.0':
    resolution: {integrity: sha512-dkagZfL6HHHjA3UJLe4/v6+FZjKT7JVmLnk/saKep88lPY9bLbvy0T7GMQdgGk2KWbaPIP/owYwUiKE0zAZBcw==}

  '@comunica/actor-function-factory-term-uuid@5.4.0':
    resolution: {integrity: sha512-+3IAZuHTXIAhefZ07vigDJIs6V60EMd8UMwmthG2jn9QPab1cxG+0ZdRFtSgLQCs7gqm1uyp2iooQhgdxK9vFA==}

  '@comunica/actor-function-factory-term-xsd-to-boolean@5.4.0':
    resolution: {integrity: sha512-9ialsBvhVG2hv5FAmv7Z0XvB5kt08Gv9jEodBEHo099SCOJgHOccqR4QIXFZJ5gou5zJIG33AzZ1pVTvAofNsQ==}

  '@comunica/actor-function-factory-term-xsd-to-date@5.4.0':
    resolution: {integrity: sha512-krSv9G6r+FUeOh1NJC5B9EdKHY79L6ZRLO1KXt1vzt0hc3F5XlRKtz+dXVfNU76ZUiIs6ounscyfVb4jVD/f2Q==}

  '@comunica/actor-function-factory-term-xsd-to-datetime@5.4.0':
    resolution: {integrity: sha512-5C1ffo+jZ6DvWEdDtiIKdHEaXOljdD17CYBtjInfSwTWJFvohP6WxbPA6D9IRztYFmFm5gIM0yQq1jMctUn+IA==}

  '@comunica/actor-function-factory-term-xsd-to-day-time-duration@5.4.0':
    resolution: {integrity: sha512-/qYswFSVDJyJz+UsYIb6HB88N1RLrK1qP66Nmr4opSmmHMxMe0raxECGk5YPCdV7HTFzkCPZRZf09op9+hvp8w==}

  '@comunica/actor-function-factory-term-xsd-to-decimal@5.4.0':
    resolution: {integrity: sha512-SqRcMVt0jiG/6aIL3sbfbPz849Z6fxMQFbcsSXSzysXdT2E8eLnDrqs4sShIK1cbnTOM0lM9e2wayT83u2+OgA==}

  '@comunica/actor-function-factory-term-xsd-to-double@5.4.0':
    resolution: {integrity: sha512-htCMIf9Jo5SQTR8mPGknZWkgVsdUiK/vFFh8+LkiTwO6UN0TiD9eP9KDeztDQFX1frzNsKWj8gx9e2Mf1vOcAw==}

  '@comunica/actor-function-factory-term-xsd-to-duration@5.4.0':
    resolution: {integrity: sha512-7C8Sn7jPE9RsAsxuiUFUArqb/P2HJy2TcvyjEMNRp+4rIk/Wg//ajHbcdv1zb38++3x0XiUqwqS/If1hmDt8BQ==}

  '@comunica/actor-function-factory-term-xsd-to-float@5.4.0':
    resolution: {integrity: sha512-2FxMzLINrtJMLbeZLJz+e+axKiATK6rO/ZslrDO8r67irgGVlTewahyfo3bjQVufILo5RuYFxsRdgtFPgIJxZw==}

  '@comunica/actor-function-factory-term-xsd-to-integer@5.4.0':
    resolution: {integrity: sha512-AkGbeJ150FknAKp95GKj8SsLh7OAgnFKj7QKO9zmNaFaDY6235WNloqN+3yLLpjjmt3FnCNBgUMx0sV+1whDSw==}

  '@comunica/actor-function-factory-term-xsd-to-string@5.4.0':
    resolution: {integrity: sha512-Oh/c2eD3GcsuZNza6qoy7W/UuAlE2ohCQB6xYHx5Q5xCkG6vevebJjmDD5mpFp9PGr0SrbYgBFNH5A0TnKvd8A==}

  '@comunica/actor-function-factory-term-xsd-to-time@5.4.0':
    resolution: {integrity: sha512-tDXaQHYVRlzAynKmW3wD28PFloepS9MEz8ngoK1A1nZBwxQiDIBnMIrjyFXIoG8vyKWGfq/kf/2u7hLvv9pzCA==}

  '@comunica/actor-function-factory-term-xsd-to-year-month-duration@5.4.0':
    resolution: {integrity: sha512-KrtUmpIrztxaxZeOH54exk6muXtbIyYXLWbySYM0s/iIxJGwIO9QY9EM8iPUk+Hlf3tF4VVZazpI6QcLjxrdGA==}

  '@comunica/actor-function-factory-term-year@5.4.0':
    resolution: {integrity: sha512-LoERlPSNX/9lpDTwS9bvhT7oaIO8Jv5BHEpZxDHRRESNRDOMwut9iLG9blK+8Z9eElHjR26CG+3qIUbVTMPm9g==}

  '@comunica/actor-hash-bindings-murmur@5.4.0':
    resolution: {integrity: sha512-WWtOcHM9Als4F8G53K2Me1RKk81Fp1/mS3qcnpO4IkUuH8gtrRI2XWECQtqACU26B7ujTUl6q2+kdfDRFCv9GQ==}

  '@comunica/actor-hash-bindings-sha1@2.10.0':
    resolution: {integrity: sha512-f981PcCiDWbdZfM1ct1v1q/VII14y18lo1enEdHB25SF0hCkzIDwh9IrfDfJDju5I6luSWNE/MYMMeAAmF9e3g==}

  '@comunica/actor-hash-quads-murmur@5.4.0':
    resolution: {integrity: sha512-aTKrCbiK5T4YcDhWoOktVojHvqDROekzQjSRNsiQYzPIqpdFJbRJ3RxXsUba7k18IhMqthmCclOkwY/0uqUBFg==}

  '@comunica/actor-http-fetch@2.10.2':
    resolution: {integrity: sha512-siHGx0TMVNb2gXvOroq0B3JE6uuS+4s+MsDkntqdBNVigwVYqLpNSKEaL5is8pputFfohJfDQY06lAHbfDNEcw==}

  '@comunica/actor-http-fetch@4.5.0':
    resolution: {integrity: sha512-rhPBWOWe0tGDgwXbRgURwiGcbw1KY58oMByT7MVi5SLMpiK1Tjjb6KoMz5SOkZWsD1z6JY65J/VLxKFSj37ogQ==}

  '@comunica/actor-http-proxy@2.10.2':
    resolution: {integrity: sha512-3yUF8BCh4nwq8J6NRILEsyNrQNStkE9ggJ7hYwRfA1XcMgz1pANNaWJ2P2TEKH1jNinr23bL3JeuUZCm9Kz9dA==}

  '@comunica/actor-http-proxy@4.5.0':
    resolution: {integrity: sha512-M5UQ+/IqXFNXLu9qSFNeeph/vaP349HQozqZzOY+HTO4TNWSIcB/XO6HgE3SC7r4G+KV+s9WbHwQO/8PxshBPQ==}

  '@comunica/actor-http-proxy@5.4.0':
    resolution: {integrity: sha512-ruesHytWGbQlbx1pbqN0ELjfM2hL1RSVM8r7T9R0O+YlcejxUpmwDE/PHQ3M+mYPgS7BfkpetFNaOQejaRPpBA==}

  '@comunica/actor-http-wayback@2.10.2':
    resolution: {integrity: sha512-wjYNXRrJvMqt9paO3HawyM+O5/14ofSHFuMAwGr/UyZQ5pCSFkY0YPd+qp9y8C4xvypPgsvT3PtiRyKgjD4FWw==}

  '@comunica/actor-init-query@2.10.2':
    resolution: {integrity: sha512-7A4bXdKCjXRdUThvMOOyg+U17DPeBAsyDYz1SA8F4lPUR06NapcG5TmZF+YWUTN/2EG5fZPUnD3etKuPXreGUw==}

  '@comunica/actor-init-query@5.4.0':
    resolution: {integrity: sha512-+ouDHMRv//mkw3U3rzptWbBe33HUbMNFaMN51jTcZ5gzU3aeI1dTMmUq1I2KdQbgPJbMKdXPIErHEYH1tjzCdw==}

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@5.4.0':
    resolution: {integrity: sha512-l5zfM4vgXEhJXmLnTw1WGBTRaKBfMiiKjcy3dJhviDANSdqotZ3kcv4E6pZSzINwatLOqFeO/bV1oVk1ezcl1g==}

  '@comunica/actor-optimize-query-operation-bgp-to-join@2.10.0':
    resolution: {integrity: sha512-M9vwM4a3VQA/ir8Q7eGRNzzx52u6RJFIXBW8p+Zkn+zv+4fsket3zLYJGhJU7dcvaSXcOi68rDP/r8KfgNXr4Q==}

  '@comunica/actor-optimize-query-operation-bgp-to-join@5.4.0':
    resolution: {integrity: sha512-jA3K3tmIQpqrc0ldE+alI5bCTqXDRGDtKS8TKTqpSCC28iZ3XNiQq5q2u7bf6dd2xCJM09ZRLBQ+VftcTcJA4g==}

  '@comunica/actor-optimize-query-operation-construct-distinct@5.4.0':
    resolution: {integrity: sha512-9ZT790r3Z7mW3KekGpa0ka328aAIDkW48mjjllWRTEvSgo2DJC5MIQu0L7CfTkj0ZXoc5XYjHCngj3YNY+XwVQ==}

  '@comunica/actor-optimize-query-operation-describe-to-constructs-subject@5.4.0':
    resolution: {integrity: sha512-4Py86rc/cVKD4qbzQilodvxzAr7Mh4YNFU8xzBj2Acf8Vmu9ii74DrLE7c/Ki4g3q65dHyYW3LlYVkufeN9r1A==}

  '@comunica/actor-optimize-query-operation-distinct-terms-pushdown@5.4.0':
    resolution: {integrity: sha512-gK2ilVi4Tleeo6EM9jxzbM4SHK3G+F+TAC7UHDMdn7OYmwE7V7LzJku/g8JdpBThE/YTfZ/GxmVVHNvVFapqXg==}

  '@comunica/actor-optimize-query-operation-filter-pushdown@5.4.0':
    resolution: {integrity: sha512-qXWz81QyO2sPnE6IDyTp8ulbFVLylwXP/TVUZjGkhekcuwA9M2OxcyrvZM8AQemmFJUl3OOZ6kVZglYNAOfUtQ==}

  '@comunica/actor-optimize-query-operation-group-file-sources@5.4.0':
    resolution: {integrity: sha512-5mrA+H82abaEnoeWfi/UenuMB+zmVOOauv07rUoYI6Vm/b7g8dXjezxfR0RteyTs+N1PGmO5aILIhJqfax2q6A==}

  '@comunica/actor-optimize-query-operation-group-sources@5.4.0':
    resolution: {integrity: sha512-8qNBUQEUEeQS7NQm1V9ANhUWypEpibFgHNGDoesE6VQfHU4uSym67O35ip9QIVxoPPsCXhuRlF3NdSTgJZHsyw==}

  '@comunica/actor-optimize-query-operation-join-bgp@2.10.0':
    resolution: {integrity: sha512-tzZojWPbWn/S0DZGjGfV90ZRJVWT/yX3DKGgZ1ur33U5TW8n/fBQxHNMPCLu0GkMQ1dyx6bU+ekILTqm+21Jyw==}

  '@comunica/actor-optimize-query-operation-join-bgp@5.4.0':
    resolution: {integrity: sha512-H7zXGhsaowht+iJUqkhdoQf+OIK8Nq5O/O7y1s2Lkrubmi6eF7RTKCX4RN2o0AMPpNzjcLWFIvtrnWkGX1bZJA==}

  '@comunica/actor-optimize-query-operation-join-connected@2.10.0':
    resolution: {integrity: sha512-RsbKIAxX1HyoR/AUzqIV++dTcLiEElRIVDHYTaXVVvGgHECYdh9s+oc8cvv/lDbLVpfnc6P9C9BTAfrqOjKkhA==}

  '@comunica/actor-optimize-query-operation-join-connected@5.4.0':
    resolution: {integrity: sha512-oXuPtV9HqMjNxT73DBxPi38HbxuKJuGgU4xGfMsBJDnj+L9CXlAgnj+/hN0F6DemIcb2W4S2Lvl9F0g3nydahQ==}

  '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown@5.4.0':
    resolution: {integrity: sha512-BvOpdywg8k7tcaVwJ8eezLd6yegrbuG2yuu9CgsmljxMuTUGx2+kd2G/xPJCuRscre8TooBynXiGjDVbEOYPkA==}

  '@comunica/actor-optimize-query-operation-prune-empty-source-operations@5.4.0':
    resolution: {integrity: sha512-w6Yv3aPfj47b33MlAYtJLgYMhmBYOw+Cn+AT3B6eJ601H6DMeBiQ9TeO9jt8K9dkl5ALPG24jSJE0zCtAQsNYA==}

  '@comunica/actor-optimize-query-operation-query-source-identify@5.4.0':
    resolution: {integrity: sha512-0SqiuNcxn2JIZmD7HfyH1lFfvYE8eGzMXFH+gzw6XOnIMAOAywCnC0cnFT661fRzBD00v0zZwl5XUypPIX7kMQ==}

  '@comunica/actor-optimize-query-operation-query-source-skolemize@5.4.0':
    resolution: {integrity: sha512-OaEFGhGk0w6Hn8x+2waYv+U3MZrOlMcurLPr9KCd6ryWfHpieMgHzrFFjr6D2crPT1rbjRylyN4F2ZWi6na1nw==}

  '@comunica/actor-optimize-query-operation-rewrite-add@5.4.0':
    resolution: {integrity: sha512-pfrxj9MNvaiV6ktwR89UFgxCa1urWawFmqNWEbg9iGPKQ04RNBcNBv3A9VnLj9wgSLwbGWkCEgn62j0ZP1Fkug==}

  '@comunica/actor-optimize-query-operation-rewrite-copy@5.4.0':
    resolution: {integrity: sha512-9UxoUcD7r9jjAqywUK6hpJzF7RkZoGQDJfXwHWeuZuwyhGz9+u4etZBzOyiG1VwWdXna5JFci3Dhs562PGMpqQ==}

  '@comunica/actor-optimize-query-operation-rewrite-move@5.4.0':
    resolution: {integrity: sha512-r/IHVo4T5E4dX++zXUSoOvE1m+b5T8r1E9ybAAxmxAFtU/27H14heVH4jGrPoP2laO7IadYtKPKXXVynopQEFw==}

  '@comunica/actor-query-operation-ask@2.10.1':
    resolution: {integrity: sha512-7oktqE4fkMhi6Hs9XCcwwoZRsEismVqJZ5wp9lXXOPaxnHEiFyj5gb/B6baCstoCvCt6LcU8fVvfHSitbFCpeQ==}

  '@comunica/actor-query-operation-ask@5.4.0':
    resolution: {integrity: sha512-/VV97QXNEYf+D9QGOsvmpfvY427Kud7iHXpFSxIM2Npx/162bTzXCisRQ6QW+37QIEwVStWPou2NvJMUfEB6YA==}

  '@comunica/actor-query-operation-bgp-join@2.10.1':
    resolution: {integrity: sha512-eNpnvgFyKlZEHkMzubYL8ndADSsAQH4rwXvh22CGnf0FwyndHr6TEpmE6j77m9vXiSJ/lda0U3Zv4vIXvtREOw==}

  '@comunica/actor-query-operation-bgp-join@5.4.0':
    resolution: {integrity: sha512-p3kQY+KGqbN0J0qtwnOhVCAwgbkWP/niSd/Q/3+IYmNWm33MYcWJeqW8eSJzxu/tOdi++hKP3+9Hhq7zaBgzjw==}

  '@comunica/actor-query-operation-construct@2.10.1':
    resolution: {integrity: sha512-S+Nt1+1psv01QRnfytZjiog2NBNHIbjr7XIv+MO3p6aVmLCoZ6lmjxSGNdbX+EmcGr7tbbafXK5z3zRM+ke8Mw==}

  '@comunica/actor-query-operation-construct@5.4.0':
    resolution: {integrity: sha512-FnFUXAmUagz+hRdwmKyC9qmHT5XxWY8VCafX925GAK0/TtYSkfOvGgSjg8aCHu+2+6AQ7JmYYHCD1U/N1cM5wg==}

  '@comunica/actor-query-operation-describe-subject@2.10.1':
    resolution: {integrity: sha512-E8i0M6haJ5iZVeHMn5PbvA4G+l87mcZKqIxVpYAnJVpD667F74Dkx3IMbk+ohRmyRmnkOEmztUrjeyixHHzUEQ==}

  '@comunica/actor-query-operation-distinct-hash@2.10.1':
    resolution: {integrity: sha512-exvJbgcJ0Pe4EGbLJD5LuGpvaGcFeckCxwB5pyd9OewNke+tLLP7nbEjB8KFEPpCO9LE7zt4faB1HvpJdEHQKQ==}

  '@comunica/actor-query-operation-distinct-identity@5.4.0':
    resolution: {integrity: sha512-u99/8xwLIehDQWIfxPTTtDq7VrLecHJRRtqoNb7FWuznKMR/0i/Jb6G9InbfA0D9feY0H09rftP7KJmAQL2Rmg==}

  '@comunica/actor-query-operation-extend@2.10.1':
    resolution: {integrity: sha512-wkZxUfDu8T5lXD+OFLItmjjbnEBqtv0z8pxVKgI/gX8mOeu5KcPWLH0dJODTWoIzIYrJhV25FmCgBks1rt6K8w==}

  '@comunica/actor-query-operation-extend@5.4.0':
    resolution: {integrity: sha512-8CSHTUu/9y4f3BlJjvQozMCXW9oL6wTYAzgKMQVm5t9nNARs+8KazrWX+0P06OCw71OhboweElIKiwOto3AxlQ==}

  '@comunica/actor-query-operation-filter-sparqlee@2.10.1':
    resolution: {integrity: sha512-w2PnDNnlf+9B947ZdeSs7NpW9qGJjRiuODZYwhh0e6cx89GPDhEDVuJwawF6VP3m/oLcgXOAdif0Wwo3d8KNAA==}

  '@comunica/actor-query-operation-filter@5.4.0':
    resolution: {integrity: sha512-GA5DsnEHDEMpZxilegKzdHHSfg/3SQHa2xTq28jKGxrr0BMfjjq2bZ8u7vMz2VRt2CqmXDLW28o2tmbO/Nnpow==}

  '@comunica/actor-query-operation-from-quad@2.10.1':
    resolution: {integrity: sha512-7D4R8ONNJJPzoRu96dwIToOEk6/3O/T26FRzCqQKrbjFHNkX2v92KA/SiDzNz59VmDNWjYF1rsV31Ade6J89MA==}

  '@comunica/actor-query-operation-from-quad@5.4.0':
    resolution: {integrity: sha512-eqtdSSBToxfXjYPoc58rpQL2H/3ZTyg1xhII0QvhJHHzERXu1POHYO7uQsLW+6fAs/UhmUKqWRzAjH9XlJg56A==}

  '@comunica/actor-query-operation-group@2.10.1':
    resolution: {integrity: sha512-Od5s9Vb6uDPzXa6OAUC1WSMF96spNPJI2Zqf0Ixejw4zCNevOK/VwHivYfF0vHIUZxjRrOl3Al1ZU9L8n5Wxlw==}

  '@comunica/actor-query-operation-group@5.4.0':
    resolution: {integrity: sha512-I0u9JoWMZAkOPZD/fFKkVKLfjIrZDoNEfJCrnYyKtjPj/lnHsu6KPQHShxOhjBtwcuzb30uT0Wj6wnbv/C4i1g==}

  '@comunica/actor-query-operation-join@2.10.1':
    resolution: {integrity: sha512-CGed1nSPvKsM8rvj/4KFME0lLnzlDMMEU+xGczu+BZW4FK+Z6RyBtHIUmy8SgFvNP1GXz83q8KnoecF5z8IpjA==}

  '@comunica/actor-query-operation-join@5.4.0':
    resolution: {integrity: sha512-W98ggwrSXikThwFI0OIGWCnsju2KJKS263I0EBl8Zko2iqbyliFCYIISimyRKHp0h7XrpmGKsp3sfwA6XH7k2g==}

  '@comunica/actor-query-operation-leftjoin@2.10.1':
    resolution: {integrity: sha512-j0RwdoiV2WsCQnxcSa//m5FZ+ZHDRBm6ObsgpqS44WxzpV8rIB6Dq/3UxGgE7D2vK400JaiiHa3dFiHTwDF18w==}

  '@comunica/actor-query-operation-leftjoin@5.4.0':
    resolution: {integrity: sha512-LePlBCoaozZnK0/W1HUGqO4KNFEfuCd9DoniWaT8VWVUz8TuM3J8/1oekj3iTb0R3DcUQzYRotvZro13+bG+rA==}

  '@comunica/actor-query-operation-minus@2.10.1':
    resolution: {integrity: sha512-rUvHbc5/EUWMSJUgOEtxabCJ9IT9YThuG0FhcQk+BGRPGmsv2oz8uri5urKgCjfVXMH/09hRZksiDMqrmkQmZw==}

  '@comunica/actor-query-operation-minus@5.4.0':
    resolution: {integrity: sha512-p5yFVY6HS5/VeQ78NPIBYBG5HmCKK00EStVtBXEcL2NFF+Hv6JuJXpWg+X2eD3pYiSSIeUEt47X+/3Mh2OrU3w==}

  '@comunica/actor-query-operation-nodes@5.4.0':
    resolution: {integrity: sha512-eai4xzPAjbRVo/n9KVGkxmRqkHAvGLLqHG7a9SopdgoaauOOkaTz35d4dewnpycxTjEfVo/k2ulUxSb+87Mv8A==}

  '@comunica/actor-query-operation-nop@2.10.1':
    resolution: {integrity: sha512-l/Z8Uuoq3AlSoxkgYjrP7O7Xc9h8Y3ZOh0f7UKCuAST3U5vPQ3k1YJckrRtdli8s0NHptN9TfZjwviEHuYbDFQ==}

  '@comunica/actor-query-operation-nop@5.4.0':
    resolution: {integrity: sha512-14XMvPzFrLupddXenq/OlqIiGU9uuaPMSjuCwcowuF+h/boKYcFteZDgrQTlw3sj6vwC/BstiuneaqgczCphlA==}

  '@comunica/actor-query-operation-orderby-sparqlee@2.10.1':
    resolution: {integrity: sha512-8D2JmCsBtqJC29zfiaAXNzZdsKybhDFo2F8iTHul3nQHxBC2CeKDrBnY70B/HpbWxkDE+pwMfSTEFc/CvNZN6A==}

  '@comunica/actor-query-operation-orderby@5.4.0':
    resolution: {integrity: sha512-Y5vrUWYbrAO0eBRntavwl9xAwQTaEAYNGKD4tFBhWOKDn0/WCOnsI2QDMziCa19xzYl+FKoygDo8Om+6sLuOow==}

  '@comunica/actor-query-operation-path-alt@2.10.1':
    resolution: {integrity: sha512-y1AHtkibThqHve79wAriXqrZ6hdLBhcdwyOpVqqEhY19a32P97Xv58bOwOkNeLguYdn/5CFlCTHz6dnzxUIoXg==}

  '@comunica/actor-query-operation-path-alt@5.4.0':
    resolution: {integrity: sha512-z7JWXOtsZ1T1Dz1P2rIqdtj+oaktraZuPZl/RdBNcnOijLcYH+0TMTdVkZ9uaWYIS7Z3JqDFWEwOCZMoJlfYfA==}

  '@comunica/actor-query-operation-path-inv@2.10.1':
    resolution: {integrity: sha512-pd30Ug7bOAZ5amfA3I6v+cpitlDn2i5fE1BA006LYJISCAHSfKEgLmU2Q4ZPbwi4s1A8WKKLV7Q389Ru3Xtziw==}

  '@comunica/actor-query-operation-path-inv@5.4.0':
    resolution: {integrity: sha512-NM2G9syP2kIclEuHBTQHhZZlzq9aNIWHF4Dh/LVfRuYyoDXvOYF4SSuF6qOgd51Q4iagaTEV4BVRtu/HDJG5dA==}

  '@comunica/actor-query-operation-path-link@2.10.1':
    resolution: {integrity: sha512-akujCHvCLmxaZ3gw9b1odDcqqAQnbbr9E8dTWLZyMJ4Mei8q/FmfWTF5MjGuQOas4UmQ3mm6gcqAKRZnJqlXNg==}

  '@comunica/actor-query-operation-path-link@5.4.0':
    resolution: {integrity: sha512-JpaMm7RufLujjfcNeHRVJhBmwScGNaiwZZR352AN0mF1shh1whEVATvaR4t5+J9L60JAt/iORlwf6gPTx/5gYg==}

  '@comunica/actor-query-operation-path-nps@2.10.1':
    resolution: {integrity: sha512-5X3EUzn6Cygz94gNn1XWQQUZVp+de59sw8/rxPQqgwzdi1Y1O9zrLv+/7GqMJoLz6MHmDSgsceTIY4eC1qmmOQ==}

  '@comunica/actor-query-operation-path-nps@5.4.0':
    resolution: {integrity: sha512-jfUMj2IBbbeqSMmqytqiyB693un8koW75R3bP81SAUlh6tGYAb4JJrvFiMuTawTIJaBvlm2BX0n4A2d16A7I8Q==}

  '@comunica/actor-query-operation-path-one-or-more@2.10.1':
    resolution: {integrity: sha512-SkQeKESQqZOlzuMIsipcZ3ni7YfeyYMZCOtxC01HFbeyq+SDVbyfYUZ4Dd9uAi/g3InyzJRfou4csxHS8g7sHw==}

  '@comunica/actor-query-operation-path-one-or-more@5.4.0':
    resolution: {integrity: sha512-6DIfcomjxopX/uj5A5kdrFFd6fmtR6P/sd2WKSli5EMmgm+tQ9gv8qE9mShdmdPXx/CstPaVDM18T+lJl1hV8Q==}

  '@comunica/actor-query-operation-path-seq@2.10.1':
    resolution: {integrity: sha512-8TYLdVYaq9oMd9cuLFay78103bOfvygQU/C8NtPdLI9kkRWFsBatvaKmykHOHQAvaLgNhniOlrIJNEpepZGnAQ==}

  '@comunica/actor-query-operation-path-seq@5.4.0':
    resolution: {integrity: sha512-KDaPRIRalrfzQmRUS9hC00PO2UzHRA/P5qcIQ7/kzI4NLj8GgmsByQ2ZowgvCOMfsnHxpj+SiWrm8tXdKMA70w==}

  '@comunica/actor-query-operation-path-zero-or-more@2.10.1':
    resolution: {integrity: sha512-DtqBSw4LV1KI3q1YYAwgXlWrz1PO4EUpe/bVri0UB3JSQnxjBMHuJlHn2crC9Z93tmizneXxfvtWlLSXRrehsw==}

  '@comunica/actor-query-operation-path-zero-or-more@5.4.0':
    resolution: {integrity: sha512-6+B66hT1Dyw2a/ntbEDoaWV3U6k9ctUR4Yb+Fv7Pwht1PsY6JMJ20X8DDH9s9BcJFKt93NpyMdwdx1L8VC78lQ==}

  '@comunica/actor-query-operation-path-zero-or-one@2.10.1':
    resolution: {integrity: sha512-qePX+7iW5DXDwaYO210y7jhSU32Zk82S5UHuLLvd4q4HS1Z7j8e4KhukbeZKzQmOsO8S5JOHHM9vwvsOc3GPlw==}

  '@comunica/actor-query-operation-path-zero-or-one@5.4.0':
    resolution: {integrity: sha512-hSjpOLIEKLdZvN2xgr1T55DnMTe5E1lQhW6nWDGqcLYDt3QvO1DLhhNBiq678Bl9SFtI3ROyL4nyqB+w0q8xgA==}

  '@comunica/actor-query-operation-project@2.10.1':
    resolution: {integrity: sha512-KAaPl4GFIQMWR8I8OoJroktGssPKGbEEJHyGzTuYXrmJrcXgknOxf5IUSVJNpaFfS6dshT6nqW+ciT+wRzz0Tg==}

  '@comunica/actor-query-operation-project@5.4.0':
    resolution: {integrity: sha512-qkpx4QHaimy2VT6jWO3lF5dXKXkhEz1KomHgYUJ6RllzxUX5P+gjixG1NclFBoerTHc/vzopZXCPZpWyJwT0KQ==}

  '@comunica/actor-query-operation-quadpattern@2.10.1':
    resolution: {integrity: sha512-RZj1TXW+VDU4aYJVnSzgs8q0340e+YUeGLtoY9sl0Xzc8YNaIus4nXRUz/KfOXDknxm1q+a4Bof4yHNgXtb1Hw==}

  '@comunica/actor-query-operation-reduced-hash@2.10.1':
    resolution: {integrity: sha512-9hX25ztkbNxnaUd7Gtilok+9WJkr/s3a3y4axLoYX4/nOogYN+nZRKChvNSn4qn/lWvpG5VWv4+q0en1fP+AGA==}

  '@comunica/actor-query-operation-reduced-hash@5.4.0':
    resolution: {integrity: sha512-PZjajwPtG0OOWnu8fK9EHMB0Mj5mLBRFjnc5jFzzYZOvDkf236vB9GkdDnTuVkHchHn5aM92KuTHaQ56HvMiZQ==}

  '@comunica/actor-query-operation-service@2.10.1':
    resolution: {integrity: sha512-GvpvhUmhkVFOCLrmcblgIPqi91XPRog5WkC9NFMRCToaSNAMQq82DX2dvwzn3IFItcmyZrmy+GYoaQ9miK2uVQ==}

  '@comunica/actor-query-operation-slice@2.10.1':
    resolution: {integrity: sha512-KOBnTIUvwf28WB7oHevUC/xciEdH5gLg7MN8DvamkAkUiUjviEsRpkswUiD8lFe1dAs0ekA4pC0NoZ8BWp3uqA==}

  '@comunica/actor-query-operation-slice@5.4.0':
    resolution: {integrity: sha512-HPkgBk4tceUztqVdZR8jVpUGGT5lBRJh6z8f6OvV7JGdstcr6gYIlRNQcZBCRhLs65BYjlQ7JHJiEGL8YUlN2A==}

  '@comunica/actor-query-operation-source@5.4.0':
    resolution: {integrity: sha512-vwIPztW1a7ozZVzEHOMoj6YJGZ59schhCzjLrkG0WAw6gDJT/yYmr+a1j7Qcgf8tAPm1g7WEWmW1JPt5hHpcSA==}

  '@comunica/actor-query-operation-sparql-endpoint@2.10.2':
    resolution: {integrity: sha512-nbBzVHhYHUu/9qg9ZzTw7rKvsRb3ViBvM+Fye0oMXojZUbyu2WI6eLFUc2Ze1/LYDNf/1KHNpkg6OdsiEi8HFQ==}

  '@comunica/actor-query-operation-union@2.10.1':
    resolution: {integrity: sha512-Ezi2bAa9r6yyffXDDUPLlKoszsXnuhDUeQSQuU3c7JEAcwip3wC3zMNkavowwfRZ/1D5doitmUEdw2lAd+xloA==}

  '@comunica/actor-query-operation-union@5.4.0':
    resolution: {integrity: sha512-RBKl0qRiP6znRf9GAhQVPy4F5eu/3FZG3S8n/jiTdi/uD5rT9dHt/kH/yB4r6NB72eFnkwdsXXYvPyWQM2T4pg==}

  '@comunica/actor-query-operation-update-add-rewrite@2.10.1':
    resolution: {integrity: sha512-is3mrCPciExrlny5JbCvB011kUNYE9/fzQc/zmA3h24S5hHZbygA9mSS+dI85IwwqdKPYlrEqfn8c0kCVWMKyw==}

  '@comunica/actor-query-operation-update-clear@2.10.2':
    resolution: {integrity: sha512-+sf6+LvXdKBv2pCuBH/ad5QdpheZSPEvw19UoaPQRQyQVBzIskOtfs4rwJHSn/YmoqhbstKZszakad3oxWwTTg==}

  '@comunica/actor-query-operation-update-clear@5.4.0':
    resolution: {integrity: sha512-QOZHLRMVRbPTDTt6nRIrSz1NtFHmnyFhHwcijciDqcU5JvTYIDAwSAoaCVB7dozIhlOyMM3RIrHjt/j48yEuBg==}

  '@comunica/actor-query-operation-update-compositeupdate@2.10.1':
    resolution: {integrity: sha512-IVNouBPFQLOczhW3qHyEoyxWrc7wnVT2vPwRHEaGlfnSiYAX42XSNLb9jR0XjB70wh3Civue4Ovs3upOXdrN3Q==}

  '@comunica/actor-query-operation-update-compositeupdate@5.4.0':
    resolution: {integrity: sha512-Ce1vJiJYRmdRyca8E7+ydUFAD8/KkfQt+crsaypFJJr1cTmbbMgqvuZ/h063DYTZguo3jMjkHW//p0nB+fQ2rw==}

  '@comunica/actor-query-operation-update-copy-rewrite@2.10.1':
    resolution: {integrity: sha512-l/3AM35hjahyHmiLoB3FPm0Jlhdmd/vqgOGj7V3Ra+TfHo5h8XOB3uzG78Q06HQNw4iyONBZc5lLlYXkzRd5lg==}

  '@comunica/actor-query-operation-update-create@2.10.2':
    resolution: {integrity: sha512-g3DwLkYFTU8uZoIOV7oNPWStBmqvnBBPvLngG19MQQezuVoh8w88efxhbN0B/khi5/v4qcLsr7C0ffAaPF8Fbg==}

  '@comunica/actor-query-operation-update-create@5.4.0':
    resolution: {integrity: sha512-3V3AhKaivPp8nxgugi4uYkKf7KQ6K1wuNIRvFyTqism+6Irkn3v91MYaVHIKl5j8PMcmm/Yw8LyAsTgKUmrBLA==}

  '@comunica/actor-query-operation-update-deleteinsert@2.10.2':
    resolution: {integrity: sha512-FiRCLUAxkDoFpOe9jKC5llI7njbFdb1N8McRvZjBazUS4XDutjTZEkcKLs6AcRyG3esfHt6gNm6PqCuZ+aP8TA==}

  '@comunica/actor-query-operation-update-deleteinsert@5.4.0':
    resolution: {integrity: sha512-CoH1PoUr1OC5LIiCbfy/e5Of0YVMIV0otJkhwzSLe9vWdf4uXKEsPY+dtybDbufrM78CDMY7mx/eG4BVa6KNAg==}

  '@comunica/actor-query-operation-update-drop@2.10.2':
    resolution: {integrity: sha512-N/878InwoyQfysjCyo9r+H82eUlNeEGODJ95gCvzF/QGRc11N3dfcd3XijyHQ9OKAoQ9oR5gcS829LB3BDtKHg==}

  '@comunica/actor-query-operation-update-drop@5.4.0':
    resolution: {integrity: sha512-Y6k8cMhW9EgISH8KL+Xk5BCayM4kHT36Owru86pTZREjHeHy87tsm6E9rDjod+WOXQpTChHYS1qoCwOCnR/oDA==}

  '@comunica/actor-query-operation-update-load@2.10.2':
    resolution: {integrity: sha512-lQb5fxb1+ZFbQkylmepze+e+LtVmVNvAvFBvjxUSfCT62uIKKHMeh1So5kTrGD0Co4ABCs1h6o9WB+8yQzFtQw==}

  '@comunica/actor-query-operation-update-load@5.4.0':
    resolution: {integrity: sha512-GTibNGp4jKGAIBlW1I8wiqEnTGe/ULZ1dNylwAnMKog6klHSRpp75c8RQQLSI8qLNYa8YWbMCqbnPAtBsZj+qw==}

  '@comunica/actor-query-operation-update-move-rewrite@2.10.1':
    resolution: {integrity: sha512-GDLSHG2++EAAyUKhDu+mM6QfMTuzM8dS24HqeQL5Wzbkdc2KTmNKyJuhJw6SfXr6EiF/kxf1GPY6zwjcwACx/w==}

  '@comunica/actor-query-operation-values@2.10.1':
    resolution: {integrity: sha512-++9IgCVCQPIF8fzZLmrVpxPj8eI9TvkLshHAugQQBnhSijrDMUudW9eoA+eFmCaD/Ru7YtlKe3OJzRGV8FCG+Q==}

  '@comunica/actor-query-operation-values@5.4.0':
    resolution: {integrity: sha512-oO7HNR/AabNKIM1+EL7YOWR3VPoskzSuim4Cgi4DOAo+zI5ahLx3eomeQBiySMlJ/JoskkHdY5jo7Zszut5/SQ==}

  '@comunica/actor-query-parse-graphql@2.10.0':
    resolution: {integrity: sha512-l3RrkxElDYV4weXt3vpC0Q0She4AhbvPbPDronQulgN9nFAZhz4z9k8800T5uWMsL98wHNNXDFlnFk5S38lsow==}

  '@comunica/actor-query-parse-sparql@2.10.0':
    resolution: {integrity: sha512-DUVAuSSNn0AyvLruOpRpLZBsr96Q4LuV1gcO+alKZALtfOZikRKY/3sXz1NUkaRQc7qDH9xFFTFrfJd0jLvlDA==}

  '@comunica/actor-query-parse-sparql@5.4.0':
    resolution: {integrity: sha512-IzShni1Orjigs2N3pK9EgxOXYE1epTZPFp/ftW23rzd6Tnml0ga0JP2ZFjfRHBKjLtHm8VZziSDhFKcQOUnQ1w==}

  '@comunica/actor-query-process-sequential@5.4.0':
    resolution: {integrity: sha512-eEVgADIBMK3FTBV9hOJfRwmQbUK7YlK1H5qnkcUoA+gRECptXK70dJYEUTuvxLt7764HZ95FDLlfJzU/N3eyqQ==}

  '@comunica/actor-query-result-serialize-json@2.10.0':
    resolution: {integrity: sha512-GuVcsOEhKgnVPT0AaCn8sJl/Uj5UUjUktEJpuMx1UAYt0//jcQsezJslYWmJrfXE/WJYidynyDxm8z3+jwLF7A==}

  '@comunica/actor-query-result-serialize-rdf@2.10.0':
    resolution: {integrity: sha512-TBXJrDs5brRMFg8UisXS/F1vJw8nUtLhjugNZcd4ST8J965Ho1aNopydp4PMmwINMRxHhHtWJGwIB2Z5xD2lDw==}

  '@comunica/actor-query-result-serialize-simple@2.10.0':
    resolution: {integrity: sha512-pS7+aB9Rym1B5oi+O68NFjEq+EwpCRYtTIxGBp39CTQ0F7m4edt9QwqmARqveJPryK5X66ACvjxvutEaTgWI8w==}

  '@comunica/actor-query-result-serialize-sparql-csv@2.10.0':
    resolution: {integrity: sha512-Vk+7oTIPigDENK3CnV56vLfvMZVjHc3p2F4a49WDHfMgRrfQKJSQkx603vjW35n3tmUB8JSgRXr/+v7LK83KYQ==}

  '@comunica/actor-query-result-serialize-sparql-json@2.10.2':
    resolution: {integrity: sha512-+J7SWXc4nXHzmQMk6q8MScrLNKdqX+/xQe6XCk0zDbDAt3/8EJh/2ROYFp4fEQyPDFWOwN4xpALgHRIh8PQRAQ==}

  '@comunica/actor-query-result-serialize-sparql-tsv@2.10.0':
    resolution: {integrity: sha512-TgA2WIXKdu/SrbHEP8HvGoLjhDOZnBoHsGsLFSHpxY/Uwk21rZqJLBEkhuhkUtGYzQPJ1n6Wmpjz9lBrUHGJPw==}

  '@comunica/actor-query-result-serialize-sparql-xml@2.10.0':
    resolution: {integrity: sha512-8RDj5ZN23HnIc6zI5pD5XKi2pyg2cx6DhI7VDRcboi7v0DxfROuQqSEtbQ8m/W6Pngdz01ySogRcIVJCzRzBLQ==}

  '@comunica/actor-query-result-serialize-stats@2.10.2':
    resolution: {integrity: sha512-jhj/vLDRxLuRMonBaqICt4saM9/UO9wJBT3Jxk7Rp73aQWLo+lILXKzcWpuxkh/EFx8raLUBmbjWCduamU1DzQ==}

  '@comunica/actor-query-result-serialize-table@2.10.0':
    resolution: {integrity: sha512-AAPrgM/rbsSThRu9jkfJhBUeTUwQTLHNVbIn8El+Akvz+Fueoi6oSi3SslpPMHOvIUiOAgCZ05f2RbBLlhP03g==}

  '@comunica/actor-query-result-serialize-tree@2.10.0':
    resolution: {integrity: sha512-sEyIzoSTV11YPY6r4fn6fwrf3WjLD6GrwXMTuevsDAKDYaMYxyriH3T/LMLLBEURy8SLD1I1Fpw/qaZisRmLTg==}

  '@comunica/actor-query-source-identify-rdfjs@5.4.0':
    resolution: {integrity: sha512-17cQ4yfEBduJNlKNxt5YObOF71GYayZOnjjzLPoU+44fihC1jhxRDr+/E52L1eu6obE3GPqysiQNmihd8ueOoQ==}

  '@comunica/actor-rdf-join-entries-sort-cardinality@2.10.0':
    resolution: {integrity: sha512-6dd/29q6QuQN2Ap090VA0KUFmmnHalPxFJb4MGh5nIbWZH0F/EvI+uK5vPx29cttr1yXL5u+MbJWaLb3IxwILg==}

  '@comunica/actor-rdf-join-entries-sort-cardinality@5.4.0':
    resolution: {integrity: sha512-orrMAK5/aVhfULEBAi0FN/JcLNjtKG9Z5i/TIAAf4Gb0fVU39TOSkGGKwci8DRwA4eILDysNZdeuiwrssorVdQ==}

  '@comunica/actor-rdf-join-entries-sort-selectivity@5.4.0':
    resolution: {integrity: sha512-H1huctIvkJzQa9N6sokP/2mOy/qXGz4313hcvxXOCgPr1De4Ws8zxzO1y3zPZGe4n3muA63e3WQXnRcP/67K/Q==}

  '@comunica/actor-rdf-join-inner-hash@2.10.1':
    resolution: {integrity: sha512-nUtdS3NJGKSJQC8KjDVz4TEDmkXHBYQi0/bwnAXCDl1phhq8lgv+YEmRDNe/kuCze7HyqEt98rlSJ+ZhvcHXVQ==}

  '@comunica/actor-rdf-join-inner-hash@5.4.0':
    resolution: {integrity: sha512-ju1jgWAWcw0zoYtTtsTdBhluFLbHJmURnUt1U6kpCLS7qi5e8zrrXZ+apKsZzZoJz76D3EUlWawQW4XzaYBsAg==}

  '@comunica/actor-rdf-join-inner-multi-bind-source@5.4.0':
    resolution: {integrity: sha512-CmG/iz17383+1tlZhOapMppooy6+UXgvjjY6R2ppuS5DODZV/BCa4xbxM24umGY8PgCUcSuinom2o0qhtQXkdA==}

  '@comunica/actor-rdf-join-inner-multi-bind@2.10.1':
    resolution: {integrity: sha512-tNZ2Q7z44Yr0iIFkvtTVAsts4v0IoC4b0FYaIUeYav4y5JOlR74hWWijTAzVfb31dTMsAp3r+y0xGIdd75LRHQ==}

  '@comunica/actor-rdf-join-inner-multi-bind@5.4.0':
    resolution: {integrity: sha512-Uu821D0Atj5Le/65WLz40t9a+dR90ODCizpGAp1InpRSUxbyZfW/O9pnKsYMFgxuQDa14UzWh/inlw3OGc1Bag==}

  '@comunica/actor-rdf-join-inner-multi-empty@2.10.1':
    resolution: {integrity: sha512-z6a3qENwuvSU0PvqOySrsHsWSUvzfWd1xIYwEvKuEIJ9vYPoefIUgggx08E95ZF/k+PxZ0vKEywFpBSUKUzGYA==}

  '@comunica/actor-rdf-join-inner-multi-empty@5.4.0':
    resolution: {integrity: sha512-UizcAg/A2eyTbz2N+it2OcWA93VCfaQK7TeusgveuQqGxY4X75H7kj+wgb2AbQ8/5Uy/TPRTdXdunuVw3sloBA==}

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@5.4.0':
    resolution: {integrity: sha512-X0lryA+dpwFO+mIgDkHP6b7+VVKbVvXSxhBYlIbhlI1H/ed0EjQoYj2hmhe/vD/WNFtOuxPO9wjFF++z27q8Xg==}

  '@comunica/actor-rdf-join-inner-multi-smallest@2.10.1':
    resolution: {integrity: sha512-MXwIvq+viDCmsxJwD4+fwMhwZINWva3jtQ3j5ne6DXgZYUJUFOw3VujvCP4/cl075RuSxYlXgy6ETHLa1TNr7g==}

  '@comunica/actor-rdf-join-inner-multi-smallest@5.4.0':
    resolution: {integrity: sha512-nY0i6cAEIvqexXL4wUttZTT9kk65MVkofHLLkOUpLX+X857HL55/207kDSKAuXBSj4JTh/Ud1nna0/jIL7cWqA==}

  '@comunica/actor-rdf-join-inner-nestedloop@2.10.1':
    resolution: {integrity: sha512-nFjGMrAIrRjRcsaU8UQXLbsDODVdf4LDpVNVQIrjfoWzhOIy13ApDQrqtuObaGVfryiFgt34zVEOwMWezWzl0A==}

  '@comunica/actor-rdf-join-inner-nestedloop@5.4.0':
    resolution: {integrity: sha512-R7K8dMknlXdRUFZN4E5bdZF1dGKpzI7pDjuDOypMI1wd9ugC68dKV3gZS+owy+Eby668jVX+dEqPS0UUe26R6Q==}

  '@comunica/actor-rdf-join-inner-none@2.10.1':
    resolution: {integrity: sha512-4mqsuqvLSuXMbgY0PghqK5hmBGH5YkRTwUOpGpBE0EVQaiAoQOME0uVslkt2TBzUx5IQJC+trr/80sbA9mAhMw==}

  '@comunica/actor-rdf-join-inner-none@5.4.0':
    resolution: {integrity: sha512-ko59VJOkXQBnbvnrOBE/pRAIhA+3BaWXkGou5TsvadmM4snZ78nH5xCgcfCAXYQFX3/ldP3vvso8oXOwnWRxtQ==}

  '@comunica/actor-rdf-join-inner-single@2.10.1':
    resolution: {integrity: sha512-RfnwTEsuXNdR0cNRWaCvNPlfD5KyuScsc/55j/9mr8yqGUTE9h9Om1Is5u7xnpRMxGOEqwVP6apK3ZxsZqlL/w==}

  '@comunica/actor-rdf-join-inner-single@5.4.0':
    resolution: {integrity: sha512-1vVc+T8WK1zqofB6DV9Fvw9a78GbQIBCG7Ed6CD5I3V8ZIczFce2gObSH5UJpPkXEU8XxR+7sGa0xEK13M7BPA==}

  '@comunica/actor-rdf-join-inner-symmetrichash@2.10.1':
    resolution: {integrity: sha512-beFGkMUe3pTADtMXXPU8ab/IMULj+Hkg3Iah0zgrVZgwWH1Kgfkj/2qp32Ll5y9qcRbio4ruruKlHNXJJUU46Q==}

  '@comunica/actor-rdf-join-inner-symmetrichash@5.4.0':
    resolution: {integrity: sha512-+6DDO/HoamYKQlW0BPubvBrStEynfVuTkV4ItkkJwv1bWPFwcDSGos0p3pl6SwzmtI3gp0s7aieOVXaLEfZqdg==}

  '@comunica/actor-rdf-join-minus-hash-undef@2.10.1':
    resolution: {integrity: sha512-tz5LdeAHnylEQIq4bRfFqaH89WZXkkdFxEshqxWijFBp5wprUYiotMDrBo9zDFaPquhs42fILtTzLY9yaalc9w==}

  '@comunica/actor-rdf-join-minus-hash@2.10.1':
    resolution: {integrity: sha512-wIaB/EpuySaARhimoLzrE0cTH0TgVkL43IAtYX7ECwH9Qcv8blO4zbL4q2KUkY7OKZRM892aqMfo3kO1vMIK7w==}

  '@comunica/actor-rdf-join-minus-hash@5.4.0':
    resolution: {integrity: sha512-kEYSh72Yw919SmeaWwloNX84rUsnBQdyvPtEZl7cnKFt/rqUyWq2QBCPDOgCFlZp4dAWj/Ep0zvdpOpriBfH+w==}

  '@comunica/actor-rdf-join-optional-bind@2.10.1':
    resolution: {integrity: sha512-6dOoI/rzRZ0RUyv2WlToClE42Z2YJE5xcSrot7haT2eMdxbzr1KjyasHBcIIkSK+WViDO006lXZ1Hi4tJm9uuA==}

  '@comunica/actor-rdf-join-optional-bind@5.4.0':
    resolution: {integrity: sha512-LuWwBytgmEGQWvjDt8BRrXGYSb7xCCaxDEXJKRoJvW6bSGv62Hu2XyWCk2G/PRv4VGi83JaDIpb0cd+vEheiKw==}

  '@comunica/actor-rdf-join-optional-hash@5.4.0':
    resolution: {integrity: sha512-p1fDO/XKqcs1GAVuOPgxKhoRLpLwE97ZJ3t1hRBK8N4C31j8oxa31ZV2q1IfQzpeHfX/yYzowSh8tmgZoI1qEw==}

  '@comunica/actor-rdf-join-optional-nestedloop@2.10.1':
    resolution: {integrity: sha512-d7KUDjEKZszizd4SBvYkK2A6lScrq9ciEgzdrrp6IYZhIGAhJLTgPNg3Js3NEjpE7oj4KWl2WwKJe2sWcJbKJg==}

  '@comunica/actor-rdf-join-optional-nestedloop@5.4.0':
    resolution: {integrity: sha512-Urfxrgzw10dHCvQ8TCj5aUpSxBvqGMnGkDflSJGzkxSaCqB1PuMa/yyXAswUP2yy5JG+ZvpVZHkS3Z3K99v/gA==}

  '@comunica/actor-rdf-join-selectivity-variable-counting@2.10.0':
    resolution: {integrity: sha512-D7tdzxA93bpZGXI5emJyvzk6LabeAnzcQMU/V5x2QwJxyoNr+LFbesBHDDP3/u4UJwmeP0a+dU0e5mbpJujSXw==}

  '@comunica/actor-rdf-join-selectivity-variable-counting@5.4.0':
    resolution: {integrity: sha512-rvaN1hWDv9TgtgXmARigGPPSJB2Y5wZJna9ggRAMRP0loCaBdVvPyLtemxGNZMYkxZ4wm9xQIB0fGnw1dBnUjg==}

  '@comunica/actor-rdf-metadata-accumulate-cancontainundefs@2.10.0':
    resolution: {integrity: sha512-N3rwX4kT9rkW+89q4xCjO3KKG0DbeNIyeMWDzeh2vTw8nAXYyTiPjHYvx/6VUMzhFUWF+50VtVv8ZJPO6nEapw==}

  '@comunica/actor-rdf-metadata-accumulate-cardinality@2.10.0':
    resolution: {integrity: sha512-UpC5PbhzEDCAxTUqETH89uRaFRqmP6YuWt67OAPo5wocv2tQDs6/SdLwS695XnfeMJdfDHsXyoUzQg3r8dwydw==}

  '@comunica/actor-rdf-metadata-accumulate-cardinality@5.4.0':
    resolution: {integrity: sha512-3eoNe6RWD76SRU8aJXseOvrsCE2KyoLQG01BFs94CmvN8vUxd2qPmYpukNrGadNNhBmpKDH/ReYuNGpLG4RnpQ==}

  '@comunica/actor-rdf-metadata-accumulate-pagesize@2.10.0':
    resolution: {integrity: sha512-r364CWGr5rMpV2ec3TsD+9Yhvi1JUuRXLBQqtgzjAPbpWjfDSM1Q4h0P1z9h3D+sdUMEX/0iGAY3AH2FjJAxwA==}

  '@comunica/actor-rdf-metadata-accumulate-pagesize@5.4.0':
    resolution: {integrity: sha512-E8IecWYvj98+00Icdc2gC6mDvDtg8SVAqGzeqgokv5c0slvIAfdZbGc2+y/mKPppbBXmGo3Ou9yrOsTE1Ms2/Q==}

  '@comunica/actor-rdf-metadata-accumulate-requesttime@2.10.0':
    resolution: {integrity: sha512-SpG7gxxAPoW2NbgyZ2UNpwluJ+IvCOYIRDTXmVTAK8bntav+/ZG30yfESFBjB3LmJEwAnktAsTgM6OhldohPKw==}

  '@comunica/actor-rdf-metadata-accumulate-requesttime@5.4.0':
    resolution: {integrity: sha512-TXqiok/Mb/pMt9j7iIAN6SpSHoZg3tV+mA6tdkb0SJYRhnWu29hxdG57LuS7KDWlBDV+cI3mR+x+1QhppYGQ8Q==}

  '@comunica/actor-rdf-metadata-all@2.10.0':
    resolution: {integrity: sha512-dHaSxHTdneWVBMAF6WqZrGD+u4TPpHQaJ2WutK1NvQNPIiF0N7249aGTvXBIXZfsKYyQ73PUORDeLEOjX+tT7g==}

  '@comunica/actor-rdf-metadata-extract-allow-http-methods@2.10.0':
    resolution: {integrity: sha512-aCSX+lWcmz5Q/g34VJEblczqDS6N+gJ3AlcOcGuqhd6qHRU17dMeCIZCk8p6p+AhbJ30w4BTsrZRY2sF0MGCVA==}

  '@comunica/actor-rdf-metadata-extract-hydra-controls@2.10.0':
    resolution: {integrity: sha512-T6F5OaQNqrHVIwSGNRX6YPDBoAOYBQj3NTPID7vQae7J80oEX+CLoTkeJJwfHpoUWx0ihs8J0UkABgK3AWeylA==}

  '@comunica/actor-rdf-metadata-extract-hydra-count@2.10.0':
    resolution: {integrity: sha512-nOMLN+9OSLFOVz6jc9pcyDizhcBBVT2azn7StTMK5ukFCcPCENS4y6lYhC5cijKZY7vUa7U6VzhX2vvw20MKDA==}

  '@comunica/actor-rdf-metadata-extract-hydra-pagesize@2.10.0':
    resolution: {integrity: sha512-mD8KS2ENr2rbfBWxtVpxkB/Y2LyyAnwQU5UYKkpet8ELhlostdGROzYCNIAgfOgirOAsLgVkbmrX0XBGouI7rA==}

  '@comunica/actor-rdf-metadata-extract-patch-sparql-update@2.10.0':
    resolution: {integrity: sha512-U5ARpeWKShbbSfdtJeb6nyPcsdtMwEo2dp56T4aSTNSBKtAhQ78DjOxb23WIU/VR/qpw2yWcsbPnNJvSaLpRVQ==}

  '@comunica/actor-rdf-metadata-extract-put-accepted@2.10.0':
    resolution: {integrity: sha512-cGJg6tMMCOSGcitkUBN7b9/Sg5zgwWQC52g+Zk22o4i+Zgt24WLjfXXbnGWGoV+h9YZo8pkg7v1cpE5GpapNCg==}

  '@comunica/actor-rdf-metadata-extract-request-time@2.10.0':
    resolution: {integrity: sha512-zh3coTPZMbgF4mXKCO3bzn99INt9HFraKMZWc9s/kwBE6vhNZ5246Ql/6z1v7mccoIbanhI72gtjFTGGHru80Q==}

  '@comunica/actor-rdf-metadata-extract-sparql-service@2.10.0':
    resolution: {integrity: sha512-Xc+id8FURTmY3ccb4hcVuAaOou5UqD+1YkTnGfMWQxVgMlFC1eeBvwWVzvedj0sHhnfbLgDwbCVYLCK1lNndSg==}

  '@comunica/actor-rdf-metadata-primary-topic@2.10.0':
    resolution: {integrity: sha512-nabxkiYSPGPRylhYjGxF0KiJ/K8QiG1N/am/t8eaqwyjn/fo2/tHl0yXUaLLx0E8fChfbBv10sVlmLhsLrg8DQ==}

  '@comunica/actor-rdf-parse-html-microdata@2.10.0':
    resolution: {integrity: sha512-JLfiDauq4SmpI6TDS4HaHzI6iJe1j8lSk5FRRYK6YVEu8eO28jPmxQJiOiwbQiYqsjsV7kON/WIZSoUELoI4Ig==}

  '@comunica/actor-rdf-parse-html-microdata@4.5.0':
    resolution: {integrity: sha512-wxoXLS0nxV4ZqJEsx+zdZLjkRxZPFo+bXt+0fVEuDdBwL5WaJ6WPEL3fqbiH3QuaTu08k9klnsg2L1ncCeHhGg==}

  '@comunica/actor-rdf-parse-html-rdfa@2.10.0':
    resolution: {integrity: sha512-9K3iaws9+FGl50oZi53hqyzhwjNKZ3mIr2zg/TAJZoapKvc14cthH17zKSSJrqI/NgBStRmZhBBkXcwfu1CANw==}

  '@comunica/actor-rdf-parse-html-rdfa@4.5.0':
    resolution: {integrity: sha512-o39tqHXAvKHnsa82Zm5FIbDRj+CSN46Nxj19TBSpCIsRlv5wJ9NpD6yxd7nGr1ovS5/5Ky7vDSdLcJ0MnJaNSQ==}

  '@comunica/actor-rdf-parse-html-script@2.10.0':
    resolution: {integrity: sha512-7XYqWchDquWnBLjG7rmmY+tdE81UZ8fPCU0Hn+vI39/MikNOpaiyr/ZYFqhogWFa9SkjmH0a7idVUzmjiwKRZQ==}

  '@comunica/actor-rdf-parse-html-script@4.5.0':
    resolution: {integrity: sha512-eobWYbV4w7o/NK+6GMVkcaoGEQbTq2RmDDN63J1I/U0sTSQX0qvtLr0L4buOzGliIUttBbpsYfOc5YtJX6PP0g==}

  '@comunica/actor-rdf-parse-html@2.10.0':
    resolution: {integrity: sha512-zgImXKpc+BN1i6lQiN1Qhlb1HbKdMIeJMOys6qbzRIijdK8GkGGChwhQp7Cso3lY1Nf4K7M3jPLZeQXeED2w7g==}

  '@comunica/actor-rdf-parse-html@4.5.0':
    resolution: {integrity: sha512-43PrAVCdHLcbJtPqZOVB9/4Zm5EDwIZrzUJhFPx7y30lzda1LmchL5aPrn5OPyrP3/AxK6U0Y9ISDZOBguOAEw==}

  '@comunica/actor-rdf-parse-jsonld@2.10.2':
    resolution: {integrity: sha512-K4fvD0zMU22KkQCqIFVT5Oy2FREEZ9CAo9u6kOcsMxEvg9aHGIM6hkaXR8I+1JCx1mDuEj3zQ8joR4tQh8fYCw==}

  '@comunica/actor-rdf-parse-jsonld@4.5.0':
    resolution: {integrity: sha512-QuYhMRNH7oc2RjpDCUWNoZiEkwgOGgQvT+GnCZz2pd2kHuTcH3iBo5FvDTLornSVO0RVchcpWGItN9zA2dCNoQ==}

  '@comunica/actor-rdf-parse-n3@2.10.0':
    resolution: {integrity: sha512-o1MAbwJxW4Br2WCZdhFoRmAiOP4mfogeQqJ4nqlsOkoMtQ45EvLHsotb3Kqhuk5V+vsTxyK5v/a4zylGtcU7VQ==}

  '@comunica/actor-rdf-parse-n3@4.5.0':
    resolution: {integrity: sha512-rERwWLr+fiFWuzWJe5Zoh0JvlaZn9DkvFGRl/5DntnDuwI91/U/p/atXBKfz/abpPAUs4hRGj5gkqmfdZg/bBQ==}

  '@comunica/actor-rdf-parse-rdfxml@2.10.0':
    resolution: {integrity: sha512-HoJN52shXY3cvYtsS0cpin9KXpW3L7g1leebyCRSqnlnHdJv5D6G0Ep8vyt2xhquKNbOQ7LnP5VhiDiqz73XDg==}

  '@comunica/actor-rdf-parse-rdfxml@4.5.0':
    resolution: {integrity: sha512-KDmXZ7w++eMO1HXaKwbkx6o5wKTtSMTCdhMGb/ewHinw4XVwesAy9nu/C5CAhi8LpCjdAxa7kf5POejBXUWd3Q==}

  '@comunica/actor-rdf-parse-shaclc@2.10.0':
    resolution: {integrity: sha512-i6tmuZuS+RtDiSXpQc3s/PxtCqwIguo4ANmVB20PK4VWgQgBwoPG7LlNcJ0xmuH/3Bv6C2Agn18PLF6dZX+fKw==}

  '@comunica/actor-rdf-parse-shaclc@4.5.0':
    resolution: {integrity: sha512-YFYn9ml/eCfZhBTYeaYJ0Qk6HerBi0H4acZYppcMKdh/GPJklzW9LOLlEfEzYstrqwPIKZzqgoBg5yvVgbmXpA==}

  '@comunica/actor-rdf-parse-xml-rdfa@2.10.0':
    resolution: {integrity: sha512-68r/6B/fEyA1/OYleVuaPq47J+g4xJcJijpdL1wEj7CqjV+Xa+sDWRpNCyLcD/e1Y/g9UQmLz0ZnSpR00PFddA==}

  '@comunica/actor-rdf-parse-xml-rdfa@4.5.0':
    resolution: {integrity: sha512-1uQuq3xsokT0wWf9O6d+SyuNEvGX+bgSSGBCQF9YDjc2RygiZATUdThDmh4VDUYJzUCxHb3YM1XyJ+U2Si6xpA==}

  '@comunica/actor-rdf-resolve-hypermedia-links-next@2.10.0':
    resolution: {integrity: sha512-SpW46Tx8ksAxotGK2UEpvGcYjKwxB0x2KnbGmKHvo59embRjcUL/bmq3uHqZe7UwfynR2wDaRzMdVVSQccWSyA==}

  '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo@2.10.0':
    resolution: {integrity: sha512-Hh53Ts6z6MxKXhZZxgpXfc1hgNzIX/xbA9mD2Au7ZfAa5V5j8zPaVVKe06sxILQBTPMsFh1idP3vIqRwRXpsvg==}

  '@comunica/actor-rdf-resolve-hypermedia-none@2.10.0':
    resolution: {integrity: sha512-C4sJ0QJetq3QxsRkYstK5YXRYDGkcVTfyBOFUMYj7PbVakapnl8qPZkVL7VPMLVLVOfyBQHTT43Yp6Nl8VvmSA==}

  '@comunica/actor-rdf-resolve-hypermedia-qpf@2.10.0':
    resolution: {integrity: sha512-1iP9xD72bxFBLpbfC7Ev0Xoc+0rwusPFdnoYbEtqMHRfiM0h3nNrsSxyzdGJMAZaJeQzmBZIEiwR5pbo9qpmaQ==}

  '@comunica/actor-rdf-resolve-hypermedia-sparql@2.10.2':
    resolution: {integrity: sha512-UFsTuzHvjK/XhRGqfHr3WAVr+iBv6XTuU1fV9EuOaB+odclQ+H6TGtmW6/38CSufj86Y691VBXMk29zdWfrmGA==}

  '@comunica/actor-rdf-resolve-quad-pattern-federated@2.10.1':
    resolution: {integrity: sha512-OBRTTUWkXKa0ibDzcYLG7aKf3BfQp2j75xm65brRvwstNLmye9ZEq1PrNhbP5UDqQQeCgzPBrb0eGC8Vxek2RA==}

  '@comunica/actor-rdf-resolve-quad-pattern-hypermedia@2.10.1':
    resolution: {integrity: sha512-XkJOYu0bizWHsvgiaGyNAnRZsqv2risREK5SY14VCMXDYqmOWJLDppveGEUZAoEKEJuo4ZLDlP2gLDGzc0krxQ==}

  '@comunica/actor-rdf-resolve-quad-pattern-rdfjs-source@2.10.0':
    resolution: {integrity: sha512-d6AlrngvZaVgoiiyMhkf6uiYaFZZdn/UZLo0FhZ++or1NZXo5KxK4UMgdiIygvPEiuuVzy0W1djHgOQ1rgh50g==}

  '@comunica/actor-rdf-resolve-quad-pattern-string-source@2.10.0':
    resolution: {integrity: sha512-v6QOBtXTXrDUZRHocrm2OYCsxGpyTScka/n85cewCcInqVGJP9J6zpdwetzvIy7wVJkac7JQabd96OEyDMK3sg==}

  '@comunica/actor-rdf-serialize-jsonld@2.10.0':
    resolution: {integrity: sha512-u1M5N7BSrkhS461fV6QXKMh6TnvpoEiSHPru7wJg1kGqR9q3reuQeKLf/U23JDYb1kom8uU3R7aBpDIjgVc49Q==}

  '@comunica/actor-rdf-serialize-n3@2.10.0':
    resolution: {integrity: sha512-CoDktUI3YQuI7UBV+fQOdKl+5XjBx0XTOF9XxEDiNg5nwndEmDvq6C23fSHfkqX3/xDlnsuS/YysHAqXCrYoiA==}

  '@comunica/actor-rdf-serialize-shaclc@2.10.0':
    resolution: {integrity: sha512-gp4bu4+aPtMk4bavXP27uD9X9bpa2F5u6/JtsaX2qwcqVI0x1tkVQOkm2RkUhafcHNj0Fz6lQ3aXmRIAQvaefg==}

  '@comunica/actor-rdf-update-hypermedia-patch-sparql-update@2.10.2':
    resolution: {integrity: sha512-z/fOzYlA5fPtauTUISYhCWMKtEpkvKkSZIdvcgeGvetLnvw4fytfVHdtPhirZYmPya10GCeTG7m2iHvK53lOsQ==}

  '@comunica/actor-rdf-update-hypermedia-put-ldp@2.10.2':
    resolution: {integrity: sha512-Tof/mU0Lkt7HP3SwHXODczxvAFelWzAHdP+ap4Upr47K6Zg5GRPwJv//2AcPvT3p42Li6wuMz/4nh/A3pcnCKA==}

  '@comunica/actor-rdf-update-hypermedia-sparql@2.10.2':
    resolution: {integrity: sha512-uw1NIAoxuAechsjTQ6b53XpGOMx3Mp5uEL5LtUwNC6COJE6tzWH8wG54Dwj+0VNxsgqsSircKu2xwGl1uOsOPg==}

  '@comunica/actor-rdf-update-quads-hypermedia@2.10.2':
    resolution: {integrity: sha512-kzGfDv0PqcOIIULJLG8jtA/dOcrNUodu98J08ruSuYQBbnFgAZ07MG1TkWhEI/AM6D0w7hXkgQaC1sGWn4gVmA==}

  '@comunica/actor-rdf-update-quads-rdfjs-store@2.10.2':
    resolution: {integrity: sha512-anX3SovvY2H8KwuWu8G9EqtITmCsz12jfqunNn5Efcch/bm4HyHTC1GThx77m6qpCdg4OMx8TLhNrH1II1UM1w==}

  '@comunica/actor-rdf-update-quads-rdfjs-store@5.4.0':
    resolution: {integrity: sha512-C7N+PhEFFJnuGcysA7071r9Rjm/uV8EEOQqH8YWbQETR8H5XiPPMp1+NEeZ2oP8fAjo6DxpExs2iiskW78aDPQ==}

  '@comunica/actor-term-comparator-factory-expression-evaluator@5.4.0':
    resolution: {integrity: sha512-n14tnlKAkP0TmAbuWrfwjeD7V9MZwzIIOZN64mxJN5unDgdSAd5572khrs1C1CHkVsvJtDdFB+b6wSpApSD85g==}

  '@comunica/bindings-factory@2.10.1':
    resolution: {integrity: sha512-AUD3VWlCYljgk5jfaMejSIL9CiX3aV/cAn314e/dYP/rrnVgachcCwyaD8hKHWTBHDs5rcGxr/iwruBOfsERvQ==}

  '@comunica/bus-bindings-aggregator-factory@5.4.0':
    resolution: {integrity: sha512-YdWNuoLzw1i5NmVhJjepauygbqmvMvisN+vrkQEtT8aLz+YUq4ygfOjs2tApBoA0vFwjaoBYTIW/GmZ404SDFQ==}

  '@comunica/bus-context-preprocess@2.10.0':
    resolution: {integrity: sha512-eJ5CkzbnmxB9fkr2F05jnnjcaowp+yxd0+pAtvx5MLl2Kpx3nWLqHPcl4/EVVDPD+i0TEkq4AXQ1BD9BMuXK0A==}

  '@comunica/bus-context-preprocess@5.4.0':
    resolution: {integrity: sha512-lTe4obxZaKDOg/tjWSp2AMX51ESW1X/o1598UNHe8uzwmh2uWjy7HCDUAq4p23m6eHqGwWUvmH2Z6NMtn+4drA==}

  '@comunica/bus-dereference-rdf@2.10.0':
    resolution: {integrity: sha512-WY/wPmFpO76wwJ2D5Aus43ZbYnBRLvQ0EOp4yywO0lBiq6F0JisjCVCM4EtWouOEAAfqEoIjHXGyC3gPWqm+SQ==}

  '@comunica/bus-dereference@2.10.0':
    resolution: {integrity: sha512-nWyQXiH7zbiPTVttWVKJHykhV4IuahfhfUwPx3Op+cVsK489Su84dnGeSmPkxTAFFuxe6wU6ZEH4i7PDu48YvQ==}

  '@comunica/bus-expression-evaluator-factory@5.4.0':
    resolution: {integrity: sha512-IU9BKTBYGpL3Pi9wjztcY5a7Irs0yH5Xds3xUmzqNPlHaKM7TrxeKTN8WOOpayIQslw+6+v+GTZJNBh3HnE7Rw==}

  '@comunica/bus-function-factory@5.4.0':
    resolution: {integrity: sha512-8vamBTuthRHkdJsRNGQKbQjtcoonglo0Cytn39FSl0jPvElmD+VaJX7depUK4WdUtEew1NaQI+FGTLJJUZIMVw==}

  '@comunica/bus-hash-bindings@2.10.0':
    resolution: {integrity: sha512-EdzIUgpSWMtFVxEJSesuQpMkfgznDap+U0F9epotxXc20Gg/qjTzs1gF6NkpDpaidQ7cFlV16vdbdfi8uiZ+mQ==}

  '@comunica/bus-hash-bindings@5.4.0':
    resolution: {integrity: sha512-ebUmrdXgFDeQq8BrDTlOgAE1YXCA2T9CPuPBbUwKrovIe7rEobPT3gZVOKNKrGFYgW0ICWNvoJhTuONWqkQNwA==}

  '@comunica/bus-hash-quads@5.4.0':
    resolution: {integrity: sha512-Yx5s65taRA7YYnCnmBe1B7vDkzuWkcQMEJbTRBhj1VcwiJdPdOQ3GHqyQOsITUb1IHtjKqEnd3Bm6S8H2oO2og==}

  '@comunica/bus-http-invalidate@2.10.0':
    resolution: {integrity: sha512-9DevRUzuCOfHFtsryIvTU6rOz6vMbnuDzerloBoNsLFVzQCU4wPNZbxiOn0+GMDXxw7M3KgYd+KFxI2kGObVWA==}

  '@comunica/bus-http-invalidate@5.4.0':
    resolution: {integrity: sha512-hVggjKj/sTD+8TUq/nuPnYjTA4xd+dZz9DX4Y5LqH5yxuJstWW4zBx+Rh+QSBD7xNPaug+JlDDMYAnqegPMbbA==}

  '@comunica/bus-http@2.10.2':
    resolution: {integrity: sha512-MAYRF6uEBAuJ9dCPW2Uyne7w3lNwXFXKfa14XuPG5DFTDpgo/Z2pWupPrBsA1eIWMNJ6WOG6QyEv4rllSIBqlg==}

  '@comunica/bus-http@4.5.0':
    resolution: {integrity: sha512-wWyPNNOl6shDbtibdBl/pa9OIcoEMemNIo/J4tUViXxYXZ8i1h4FZ6PqaLtAls6O+pV71mR4SKJzKEUuiZiXPg==}

  '@comunica/bus-http@5.4.0':
    resolution: {integrity: sha512-UHWY7unibwnZtMHD48rWYNQFrbxavjFBdiUzCfsYWxq8bJo/GPr/7z/3xb1PSLGvKmsrQ8Nv6zeYur8bHzrJFA==}

  '@comunica/bus-init@2.10.0':
    resolution: {integrity: sha512-hJejHa8sLVhQLFlduCVnhOd5aW3FCEz8wmWjyeLI3kiHFaQibnGVMhUuuNRX5f8bnnPuTdEiHc1nnYHuSi+j8A==}

  '@comunica/bus-init@4.5.0':
    resolution: {integrity: sha512-9TYFLjirHDt7HPXj3eQW9KX3x5T3mZ1G/EKadL1gQxo0FAqs3y8TdicepCLhk3HY/egidlyv9WQYAPvJ+WAmAg==}

  '@comunica/bus-init@5.4.0':
    resolution: {integrity: sha512-Eb4r2nf9rpDu/WT/cJLpwTLdxZqJSESCvg7zeaJ/ts4brvrDfjz+EcDP2MjHS0kkwXNXMKSJTgt5fDTYytVTWg==}

  '@comunica/bus-merge-bindings-context@5.4.0':
    resolution: {integrity: sha512-C5uxu76tvCG/isgYUH5rIDwlOhGOe9gcSr1iqiLapsV13AK+CRjG7o6l6tSi25xtkHXfnQK84MDx2O9NGgzbvg==}

  '@comunica/bus-optimize-query-operation@2.10.0':
    resolution: {integrity: sha512-qawKJprbVc+dfjBgVzV45UEo+jZBzY3dRo0a8UkXSvgSWPcX18SGrURl2VL4sZZSAyXQBMrGUwH2eUD8l26ZJQ==}

  '@comunica/bus-optimize-query-operation@5.4.0':
    resolution: {integrity: sha512-o8DjVCgaXDQjhO3Fj2zEBrBHQVKgrqLuV6RQNTG8prJmH4/iyApX80gIIZnt2/ZezFFdCV/WZ419gkMasLsenA==}

  '@comunica/bus-query-operation@2.10.1':
    resolution: {integrity: sha512-PoUSJeKaMZtZu+ZtB+5ABjPOiW1YjxOdLE1N5znxX2oiDKCQHmAXVaVkbVx1jPDLGYFNcOlOSzpRMqLQ/L4JIw==}

  '@comunica/bus-query-operation@5.4.0':
    resolution: {integrity: sha512-bX23YMVJAccWnksVZMWZ9hPfKZ4Q4FmdCPVuRNNjylc2FTC7V54nfufcZ3izqDmZSU0lDW1xDFuydSnrdSkRSg==}

  '@comunica/bus-query-parse@2.10.0':
    resolution: {integrity: sha512-1LynxACgCYTuBH/JMRG/IGaWtTVwr2O8wxOosCId2W3BDW9nf2DSCyOdnxnCSMSKfnLFWiaVuKybn24OLXW2dQ==}

  '@comunica/bus-query-parse@5.4.0':
    resolution: {integrity: sha512-HOBpxybyrAmPfmnFyQzkPwTcXBSDcs8RVi6do5tmSxrfFdr6ZKSLUaXy8xaMKnYUAKDuPnpYSBCWiJYC/Kp+9Q==}

  '@comunica/bus-query-process@5.4.0':
    resolution: {integrity: sha512-VYi/WYq8OnNtLSbs6vbk0CgQaE4EF7Iyh6Q5CUhVAI90t4iAZ4E13CMPv0xYvSXkngfPCrNLyhKeMZOY40ex2g==}

  '@comunica/bus-query-result-serialize@2.10.0':
    resolution: {integrity: sha512-9P5KUzmXvjtLbd44UVxYNB0yqAHx7molBUc7aysUQ3pbIcP/A57GXzAfiKueeiZ9cVRRG/BGsVoDGVj59tGWNg==}

  '@comunica/bus-query-result-serialize@5.4.0':
    resolution: {integrity: sha512-ckAP3nZC2Qza7mEaXlrAoXmQbmDkchPYnEVQzmY3C/D5lUWcwMI16mgc0Tv77Ml1+WAnKuulP+aOtcBO3ghgNw==}

  '@comunica/bus-query-source-identify@5.4.0':
    resolution: {integrity: sha512-GPtwQ/bvg27iHznoy+SvQcUU0O/QgwJobTOZSul1irlzpr9GJ9imELUMA5kwuJJoPQDIwVCLUDslHwTvYL1MOw==}

  '@comunica/bus-rdf-join-entries-sort@2.10.0':
    resolution: {integrity: sha512-17FQrdYtzjY84OI/ZvipJKD0ei3IySmsWwaGC9sIJn+1W4LBVKudTu5S0tzGTKTb0URhS4mrCliUBzyINtIZMQ==}

  '@comunica/bus-rdf-join-entries-sort@5.4.0':
    resolution: {integrity: sha512-UyrvxV1KRdCdNM+GD2BxMSNLiCAjYENtnSI5WWSmqTwH1EnkqZnRPMd9qYzHCIMUlIj2rYaUWriy1bRwIx3Ogg==}

  '@comunica/bus-rdf-join-selectivity@2.10.0':
    resolution: {integrity: sha512-YjoygSiH6r4SAYqz6gpvUql2vnznPVE62IsWqYnjFWeH1kBsxO5yEOO01s2FfN3jLcfsytTyG7VNTCN788YbaA==}

  '@comunica/bus-rdf-join-selectivity@5.4.0':
    resolution: {integrity: sha512-At/NUuZCB8XDmyGcPRzOJw9AFEoPx8uokjC3T7vrd9/8jircVbXKDX7bXIUHs9fi1t3rYYpzeAY/gZFvvTK+Sw==}

  '@comunica/bus-rdf-join@2.10.1':
    resolution: {integrity: sha512-pPFoJVHY5p931jIKt+9sqRCGiuuf8yFqrlOOAd3un72cwuyhwNHvn52xwvcPlNUAySz/kDmW+U0syflqI6VdAw==}

  '@comunica/bus-rdf-join@5.4.0':
    resolution: {integrity: sha512-Urm/+j1i73PqqQLZ+I4GoTVUMhonv/Yt7lsmRbRHZxOf/ndctGT+OqVX4XEPGkaQyxWzto/n0gtxKFL66W+YEw==}

  '@comunica/bus-rdf-metadata-accumulate@2.10.0':
    resolution: {integrity: sha512-XG/3s4a3yGpYt4H+sn9T2zTaUxLG+37dmhRhXv2cBmR4gaCXkglERPaOrQygHldEF+4ITF3RmXHCgANsQ1AwQg==}

  '@comunica/bus-rdf-metadata-accumulate@5.4.0':
    resolution: {integrity: sha512-hw3Tp+5a0gsvxxaY4ENWb/kxKEnCazaG5uVcfQf7GNYt8u3pGtv3dRubwlKOga5hOfSMoNgi4HyqtVIuOB+oOA==}

  '@comunica/bus-rdf-metadata-extract@2.10.0':
    resolution: {integrity: sha512-KcMZh+7kHjdCIMkLFki99tQH1arVp/evVnk0BGXfWd+ca3eCLrr42tb1tGfN2JkaCSxgtzWO4DRZcSzJ4sI2dQ==}

  '@comunica/bus-rdf-metadata@2.10.0':
    resolution: {integrity: sha512-LRUnHVqIzyUlmPKPNAYOusCF53iN8KEX7l/VinlA7NH3XBLhTkFoth26MVqIVtjtdH0hVfUVpkwy2kFEJpGldw==}

  '@comunica/bus-rdf-parse-html@2.10.0':
    resolution: {integrity: sha512-RZliz4TtKP63QggoohGuIkGb6lq0BoYJ4aztKtGldWtPAVP/pdEvlDpiZWLB/j19g7S2aDLNY/lJtZ5efM1tHQ==}

  '@comunica/bus-rdf-parse-html@4.5.0':
    resolution: {integrity: sha512-yKsPuCIOLF5TXqoXXo+utZehG2diTCBnNleXrOI8Utr4Qu5rAU4oQ5+FC0UByMu5hr+g/TGm2A+IHSVzFRCUfw==}

  '@comunica/bus-rdf-parse@2.10.0':
    resolution: {integrity: sha512-EgCMZACfTG/+mayQpExWt0HoBT32BBVC1aS1lC43fXKBTxJ8kYrSrorVUuMACoh4dQVGTb+7j1j4K0hGNVzXGA==}

  '@comunica/bus-rdf-parse@4.5.0':
    resolution: {integrity: sha512-TnTS9F2GSbibuCd0Rep20C9WXU0KH0iWl2S2xycefMFrZK7noA8LeT/AHNshQlMPKejKxWME+jNsvcXgC++8zw==}

  '@comunica/bus-rdf-resolve-hypermedia-links-queue@2.10.0':
    resolution: {integrity: sha512-f9amJk7ikktRfOoRnwag1KMTuo9v+PiDEVQA0dijl+jhcispKdjG6XK0MdZ1KSEmtUWejjS6nMRGvfJdM37eog==}

  '@comunica/bus-rdf-resolve-hypermedia-links@2.10.0':
    resolution: {integrity: sha512-Mcz6bUdZySLK2om0cMt86n5TOThZOTpEFq2M42n7YAE3LL2KMnMDdhkaOC6SyY4tS0HGAuhce21Uq+Gz8Veq2g==}

  '@comunica/bus-rdf-resolve-hypermedia@2.10.0':
    resolution: {integrity: sha512-DjCoAg62pPzEOH5gKM9gaL4CVUmhBsmyOzao0tRu20G7L6RnTIFtRaOwMN2z+2uC7AkJRHZY12bPUb+yM8V0UQ==}

  '@comunica/bus-rdf-resolve-quad-pattern@2.10.0':
    resolution: {integrity: sha512-JEI4DqSprGmrbfmiIwc8PbS+HCoxXwmMtp7gDpoB1HyYKIHzzu9DOIiwmYEDRO5dwV+uTwaYKZz/mUPm2U6EEg==}

  '@comunica/bus-rdf-serialize@2.10.0':
    resolution: {integrity: sha512-AmbN9MUgw6B6AfrIqR1u7PWHZFgbJz+j1SFJVtnHQ51hEpG+Ig9nNG2IWjHOsFK0xBBQ/wXgNmt/cufEMRM1SQ==}

  '@comunica/bus-rdf-update-hypermedia@2.10.2':
    resolution: {integrity: sha512-GbRMxXN4kx+4UPsnGxWjyn770m675yy2gWK/xy/5qQIxxRTcuGk4wm/994FZQXpwLX1E0xJ+YKxMgXTIlEWmQA==}

  '@comunica/bus-rdf-update-quads@2.10.2':
    resolution: {integrity: sha512-+iVpAHps8ytGq8AZF4xTZbLyskS40JPn64MO+OAuYovqXLlezp6vh9eJ5qETuP9NP+BpZDk3nOU3Ky3fb0QCUw==}

  '@comunica/bus-rdf-update-quads@5.4.0':
    resolution: {integrity: sha512-sHtVzMSxxP0umdeQ4uVVjmsZuFuN/tM/G557GYEnaCfLr00E0ymJEor5OQV7/uAygYyegQmmIydH1/KL5DgXwA==}

  '@comunica/bus-term-comparator-factory@5.4.0':
    resolution: {integrity: sha512-9ityMWPhkxV45cH9RsGO59CWnW8KwroOkvcGIMIRbUFuugo4aPVZkVSGIxad14HZGE4ZZ+XNPy1hbozK7/307A==}

  '@comunica/config-query-sparql@2.7.0':
    resolution: {integrity: sha512-rMnFgT7cz9+0z7wV4OzIMY5qM9/Z0mTGrR8y2JokoHyyTcBGOSajFmy61XCSLMCsLLG8qDXsJ4ClCCky3TGfqA==}

  '@comunica/config-query-sparql@4.4.0':
    resolution: {integrity: sha512-ZVK6eqpYLNa3MRLOWjRaudgfSdraJH/oZIkc5S2doJI2ZmnHROqQUtjPs13kwkI3hGZ6MVBtLm55oz+tKj2lKA==}

  '@comunica/config-query-sparql@5.4.1':
    resolution: {integrity: sha512-42KbSg2ePQzgsaukeq2JK5r4WqQSkQVhr0M/2CzmLOkHXepetHJRzDt7fxT+YKhjvtG0EyFGe2SF69Vip1llzA==}

  '@comunica/context-entries@2.10.0':
    resolution: {integrity: sha512-lmCYCcXxW8C6ecFH2whZCt31NT1ejb0P/sbytK7f4ctyA06Q8iYFEcYE4eWOXMdpfkwkcnz31x9XL77OGeSC2Q==}

  '@comunica/context-entries@4.5.0':
    resolution: {integrity: sha512-mgeSYFBcpMKLq34COpy129LVHigGUgA1uEI66WXmk3mdmlAKRQNe9D/W2Q924w0FZZmIOpeLMo+s358tFsodow==}

  '@comunica/context-entries@5.4.0':
    resolution: {integrity: sha512-7dn5KyG91EORVTzbC/mvhYG2taN/565IooINtguFRrHNkJ29U/yhFxSGjCBTjj+WapMnGJMgZBVjcXJGuZYyZA==}

  '@comunica/core@2.10.0':
    resolution: {integrity: sha512-onsGs2iKHUPRxxMOdx42vdxslk8q9FQZdRjQtHJ6SGiCpJwIL9ciBgPIOl2RL2YfzXHemr/0umeNOppRDcWhJA==}
    engines: {node: '>=14.0'}

  '@comunica/core@4.5.0':
    resolution: {integrity: sha512-UFHBboFaY0eESH0H8qJRIRuRfda2QduS886l2sRum/V4qhzJkMpf3zdOoZoBbRDU24PBmliWysi9TEsaPsyRwg==}
    engines: {node: '>=14.0'}

  '@comunica/core@5.4.0':
    resolution: {integrity: sha512-IO/F0Mhmdq2y+4+kBf8OCRjzSpjVjboXcAO/LJONes7RU76x1+D7lYhmspwjiblJbMuH+oqEWj0oDpAfDYatmQ==}
    engines: {node: '>=14.0'}

  '@comunica/data-factory@2.7.0':
    resolution: {integrity: sha512-dSTzrR1w9SzAWx70ZXKXHUC8f0leUolLZ9TOhGjFhhsBMJ9Pbo0g6vHV8txX5FViShngrg9QNKhsHeQnMk5z6Q==}

  '@comunica/expression-evaluator@2.10.0':
    resolution: {integrity: sha512-gSfiVSAE+SaxpXq3jT5OnyZd+sD9KFaWtTiKT1tDDs8lD7Jj68aRP7VoEhvKwPwRlUx0aoaXUL2MYtV6JsXRbg==}

  '@comunica/logger-pretty@2.10.0':
    resolution: {integrity: sha512-JXkeM5HnbyTPnQTf5/ugRPL9R+vXT7b/hRVYzYmhAGCjkCNL7NJPTBbIgxmZHqZ+UGxprotrvmDQtwHmVA+Ddw==}

  '@comunica/logger-pretty@5.4.0':
    resolution: {integrity: sha512-kLrVtsUP6JM3JGyjdWELU9iDXZvforVzcB/TbHguAwUS01OsGgw4p7s6hk3uB3g8eUknqLgRVk7rHrMPbbv8tg==}

  '@comunica/logger-void@2.10.0':
    resolution: {integrity: sha512-GFJh9hV8rIC9yXAuLGGKjQRVs8IOQOINBbaTNO+FJUWWWHlo5pDEKAoGYuysz5TBGoT3Lexz8bMfdkuHMa3uIQ==}

  '@comunica/logger-void@5.4.0':
    resolution: {integrity: sha512-WaciRRi0FXoHfXpx5aRuZ+de6HYNVDa7W13FQfFlTxfTW3xi1aZ1UM2FWZJJ6/a3OqTd5VoI2ibIc2hPn/f92w==}

  '@comunica/mediator-all@2.10.0':
    resolution: {integrity: sha512-y1+A+sIW462G8iPzi6BSPIb4I9iy08ZruM2Thf1or6sytwLKro7E2RYjS6IdupwfFYafXXCeT85+lrJgTKERhQ==}

  '@comunica/mediator-all@5.4.0':
    resolution: {integrity: sha512-7tyOyR8uLYemj9pGtVJvovehX2cZ+Ml26pthgpkfy9Lpl/4fDZpjC5D5iteACzyBceEhv67ujRCCT4vBj07jMw==}

  '@comunica/mediator-combine-pipeline@2.10.0':
    resolution: {integrity: sha512-j7+/oUlbhKB4Rq6g9oNKU+e9cQL8U9z8tAUNhoXUSHajcr4huj0t1+riaOD109/DRWhV793ILhBDzgiZbHd7DA==}

  '@comunica/mediator-combine-pipeline@4.5.0':
    resolution: {integrity: sha512-Z4uLxugl+Ls8oAwD0dAIQg+i1rkiXbpiFLhgv5h6nksnz9q6Nv14xItm6baivxAJ9p8XVHCOwPxW46YJBtWIoQ==}

  '@comunica/mediator-combine-pipeline@5.4.0':
    resolution: {integrity: sha512-dn+ZtczAWRYCiHevGAv7iVzACQ/QwycE5wQVuAgpkyM24KVwL9H42Kqb7VvDqF3tBktEAvpTXFrNM6/peiElnA==}

  '@comunica/mediator-combine-union@2.10.0':
    resolution: {integrity: sha512-QbP4zP1i6nMDZ8teC0RoTz5E8pOpxDhWPBr1ylb2jzPUjPpMgrnbHYTondlN0Oau3SMEehItojg/LYDtPOP/GQ==}

  '@comunica/mediator-combine-union@4.5.0':
    resolution: {integrity: sha512-aCoO3CiANssR8PEjad2aNuCcfhKdUFZWplTWq77cVUMVc4nsUWNleeEvN6kfOx51qdT8lFpH3b8X+S7bT8CABg==}

  '@comunica/mediator-combine-union@5.4.0':
    resolution: {integrity: sha512-UOsw8JVKvvw9gSmHAoJ4n3sRnpD5BMTCyr8K5EzR7MXwq3zCLDCZXhmquWG1wc1GJSipUYM38E0jYLgWJx1Xwg==}

  '@comunica/mediator-join-coefficients-fixed@2.10.1':
    resolution: {integrity: sha512-HRvc0e8QDnR3sbRMMCyx9ILFA6KiUxHEqDOpt7BV3kFMWWIpBavFDwPUjLBG6sRA8o0CFu1+oVVh5fAFYZIxzQ==}

  '@comunica/mediator-join-coefficients-fixed@5.4.0':
    resolution: {integrity: sha512-TyjaAU2T5LHJu2sv4I7FvedMXCxtvS3Jbr0U+pfIYtBxltQV7HgGy1hgAdbqxxhzqYUrNRqDPSG8Qb1rBuLe9A==}

  '@comunica/mediator-number@2.10.0':
    resolution: {integrity: sha512-0T8D1HGTu5Sd8iKb2dBjc6VRc/U4A15TAN6m561ra9pFlP+w31kby0ZYP6WWBHBobbUsX1LCvnbRQaAC4uWwVw==}

  '@comunica/mediator-number@4.5.0':
    resolution: {integrity: sha512-fChc4gh+gtwPOS0F5eNeDuU4Kyb2fAuppN28d1/5s+OUr5v+1Wya7yZ1zbPHYxDMWZEpJBR06eX6djcI0gKlkQ==}

  '@comunica/mediator-number@5.4.0':
    resolution: {integrity: sha512-LXPIRIqnRRnoOqTJgRPI6xpBp6JKvlDDPrDv9SYcyAw/qpEXFvrqz4oemi+pXwP7zVnao382Fl1+XIao9c6NkQ==}

  '@comunica/mediator-race@2.10.0':
    resolution: {integrity: sha512-JiEtOLMkPnbjSLabVpE4VqDbu2ZKKnkUdATGBeWX+o+MjPw6c0hhw01RG4WY2rQhDyNl++nLQe3EowQh8xW9TA==}

  '@comunica/mediator-race@4.5.0':
    resolution: {integrity: sha512-eAWjQolFMOxKoKuUMmcQzxwf/ZL9ooT0/OUWv1vbVfHIQb/eqDs/h8wDqwXMgEiK5dIF9ZQYaRL2vEaLq+U3Ew==}

  '@comunica/mediator-race@5.4.0':
    resolution: {integrity: sha512-LoJi5ViYDftmAbnEeod7yokxFxAUbuxDUD6DQJ8HVKLfjKNOYRg2CtOSrWGVrbROaKuYCC6Y/NIQW8cFkgIgrg==}

  '@comunica/mediatortype-accuracy@2.10.0':
    resolution: {integrity: sha512-u9Noai4yGACaBRGOoRZ65XoQhazKNx5QaFOX5nJ/p84Qq4g50woC2rpsncuyrXhW1j/rIc2WvIUGUfy/g6CDiw==}

  '@comunica/mediatortype-accuracy@5.4.0':
    resolution: {integrity: sha512-CEJGd1KyEnALKfrtwHfcY0Cyxs5BWvxQwsaXHnA1FH2wDjC5ZjzemiVVzgiuSsKYn76L5t+/T+eZjnjSEuegaw==}

  '@comunica/mediatortype-httprequests@2.10.0':
    resolution: {integrity: sha512-uPjs/NdngHZZWomjZor6W29UeOlxganupIOa3Z6H3qdUnsSpxeoS9URXy7BICAX+4PmgebperSn18BRA+PWiSw==}

  '@comunica/mediatortype-join-coefficients@2.10.0':
    resolution: {integrity: sha512-EPipAV5PDNeEVXbsd+8NsqNKu5ztCAoEJ3azcFAmD9di9ppArNJWU/mxy5yUzcBgMUX4wRp6jCa5rIF5sRHG7g==}

  '@comunica/mediatortype-join-coefficients@5.4.0':
    resolution: {integrity: sha512-PZ9OmeZCnrWr1+NrvId4jdM4oBhSuGKCR2zkK8tzo1NfWaBjhNlIQ+pnnhIkJGJPblClvdbGMgZzokryyzWrag==}

  '@comunica/mediatortype-time@2.10.0':
    resolution: {integrity: sha512-nBz1exxrja1Tj8KSlSevG4Hw2u09tTh6gtNfVjI76i/e7muu4RUWVhi9b8PcwBNAfuUqRl+5OgOSa2X4W+6QlA==}

  '@comunica/mediatortype-time@4.5.0':
    resolution: {integrity: sha512-HND+om4L0VW3VcQrLHHE4+7Nsg7soC98i7g7UqqzDkJ4fix2FnJs0i9WH4RP+oLcx+bPhBSl5mG1m44A6sV19g==}

  '@comunica/mediatortype-time@5.4.0':
    resolution: {integrity: sha512-5EczkvBwzTXp7XsYZtwO26/ME4NRB2ub0bZJ786fgEIyR3+8QJ1G9ayWaoXwXTnJ/j5xcQK/O2ItljU+Ih3vhA==}

  '@comunica/metadata@2.10.0':
    resolution: {integrity: sha512-PF7TKhuDIO4GE9tzuAkTxarQV5cmwXZ64hp0qm8Ql/V+dVHu/3xLL9v/Q67ZX26GF9hOyr7cdpNI08M7DHc86g==}

  '@comunica/query-sparql-rdfjs-lite@5.2.3':
    resolution: {integrity: sha512-uUCu9xzQjzwwHoBB1/G5eIXkuhp4n4XMWiNyFu/QholiJ2gfiz31ozvWevqY1/2pmIboaAVikp3EE5YjPMlAkA==}

  '@comunica/query-sparql@2.10.2':
    resolution: {integrity: sha512-bgjQ8N5/vP3Iy71AgDKQc06mXmEBvh7dsenw2VPbvk11iXywec4XCq8TzX+GozL+Zxxl5XyYlBw+nRjvORTGHg==}
    hasBin: true

  '@comunica/runner-cli@2.10.0':
    resolution: {integrity: sha512-16QI0rWFHURCy5waVFcZ/fhKI/hyzNx5YyCGPaEaUX8MKyamvCCXHSWvPLLbjJbsjGZ9wXrC9dwwhRmbfmidpw==}
    hasBin: true

  '@comunica/runner@2.10.0':
    resolution: {integrity: sha512-v/oEKT+IwjO6Y74bCCzlR+ZMI6oykpfz7GQrQbl1oTWQsvBbTdf0omPkoYnk1esEAsFnsJD+NGwAiRiFKeBo0A==}
    hasBin: true

  '@comunica/runner@5.4.0':
    resolution: {integrity: sha512-WkWdJQWmyAEhS3xRgRTmTLhx9lxaaxVSN8SWwcddUGkyDxsfex+wYVAnZQoQCvbP4QcfiyvybPO2gKMlZ5KEBQ==}
    hasBin: true

  '@comunica/types@2.10.0':
    resolution: {integrity: sha512-1UjPGbZcYrapBjMGUZedrIGcn9rOLpEOlJo1ZkWddFUGTwndVg9d4BZnQw+UnQzXMcLJcdKt94Zns8iEmBqARw==}

  '@comunica/types@4.5.0':
    resolution: {integrity: sha512-XhnkspVgYilchErpSAELHRA7B4wRszDdvCkhbd52vjLrThzGUDfDoGx+56y4AeziWkxQLNug8AZbo/Q6J2vCzQ==}

  '@comunica/types@5.4.0':
    resolution: {integrity: sha512-2zeP+4z7I3IWF7rvhw2eGggkNw5JZUems42/HlHaiB7on5/tVzkg/uFLoK9GwpI+DNofDBv9kSLtDv/pawoX1g==}

  '@comunica/utils-algebra@5.4.0':
    resolution: {integrity: sha512-/fLIZ90W2Y1cUaD36lpQswjoPGOgNgcAMtJpjq4wRINHbnrNuf1Y+uiTa6CAp4R7H3+xDup4nK+Yog5mPHCJPA==}

  '@comunica/utils-bindings-factory@5.4.0':
    resolution: {integrity: sha512-pvicoxdMhmsUDd6xuH+sCHGeVBnU/J6W175mYhBEAB5dyYsl3/JH7OdrS+H6j0KgqEAsbAzYPbAKj7rZO5MYFg==}

  '@comunica/utils-bindings-index@5.4.0':
    resolution: {integrity: sha512-P8S6mMe1Djm9MW1JQDzmBfinCX/mnJiAa9lbGAYRSXvgazPWB8e74eOaVFVq+5+FwbdJugN8XB9yGNNP72vYyg==}

  '@comunica/utils-data-factory@5.0.0':
    resolution: {integrity: sha512-F5nkZjDSDdydAItS19svrWdWdCTx7pLCGlVomePa1IiF117TOZZMyI9bcFmh9SoIpmoitfMPHre3Fhm8DSd0uQ==}

  '@comunica/utils-expression-evaluator@5.4.0':
    resolution: {integrity: sha512-PNIuLeW7gE14xHpXoa2AjKp58FKXZgrq7Em22uztnhet2xC06e09csgyqdQOlAR6q6yAkPj+lNfetU1PenFhqQ==}

  '@comunica/utils-iterator@5.0.0':
    resolution: {integrity: sha512-iognyhJ4kkwZe2zZTB9MbELiUKypVGWjLFSY+xnVqu7WjDAAkmj2KuD9jRKXdYsvMT43CUo7JXh+2vIxYGL68Q==}

  '@comunica/utils-metadata@5.4.0':
    resolution: {integrity: sha512-zWlAZHZNP+W3MV5poYrfV6a7vjJo+AKpVIbLnzcQOVu2kS6y4ElkLdYa54cjzuMbQyUJgBpXebb6niGiR6521Q==}

  '@comunica/utils-query-operation@5.4.0':
    resolution: {integrity: sha512-Be4dLKTrHFOSPJYtl/rK6wGvu7LBeVDOSfdOuSoju7FdNGuCa4B81IjiXIYcnjavj95z2vFXd+TJvBVhU6ayEQ==}

  '@dabh/diagnostics@2.0.9':
    resolution: {integrity: sha512-R6siwR65Hm+3yfgP7o8DKhNvputQAwfoz9zTc3kyDudnomj2/BcLmD+uGQQPICjuFUp8ounPBU+jmKsocwVVAg==}

  '@emnapi/core@2.0.0-beta.2':
    resolution: {integrity: sha512-MzCVoWtcg4Pm2B3je5mMvYMvj3MmBKw+fU7vbsJc9/iT8ip6/eYIHo/Dsm/mr+wsHB6SEyJDuxB09Yy6r/8+4A==}

  '@emnapi/runtime@2.0.0-beta.2':
    resolution: {integrity: sha512-JcrSPzPvZuNZvJqPTF9Fw25LbOJ8avzFVlaf2grmH4Cku0oGP47tRgqPZadcfj3YoZMHkFVnCYFbQM8I+i5QEw==}

  '@emnapi/wasi-threads@2.2.0':
    resolution: {integrity: sha512-JP7OYH38Q7+pyTAe14raZHLQIK7BDKbdwji+Xi3pcd/6QkJYQH3SX4wu6EplGrGJWRepoNzedfm0G3B9Z4e9Rw==}

  '@esbuild/aix-ppc64@0.28.2':
    resolution: {integrity: sha512-XExcO+dvLKvVtNTibSTBej1NCAbaGhWn9Ww1ZPx80qsahhPFe/8jgWP0IchNe0F3HwkU7n8ejhH8bjonqht8mQ==}
    engines: {node: '>=18'}
    cpu: [ppc64]
    os: [aix]

  '@esbuild/android-arm64@0.28.2':
    resolution: {integrity: sha512-5YfKeeI8qWfBZIX+u2xZC3Zlb3Os/gLS2sbEKM+I4ZOcsWmHS2WLysCcQZDAFRslDUU5Oiq44gf6PYN1vGwG5A==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [android]

  '@esbuild/android-arm@0.28.2':
    resolution: {integrity: sha512-kXXoiPVVGQcnIYGOeaovwOURpniDBpSq4A03qkQ+BMQqtGG6HYap3xne9C1O1yo4TR3qxlCX5IqqmX6fFo2Lqg==}
    engines: {node: '>=18'}
    cpu: [arm]
    os: [android]

  '@esbuild/android-x64@0.28.2':
    resolution: {integrity: sha512-O387ite7SzUyCcy3JQX4P4bLtEA7bLLkx+esve5JHnyYfNTxcVpXZo9jhdB0lTKN44gztELTdU7nS8Nr16Fs1Q==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [android]

  '@esbuild/darwin-arm64@0.28.2':
    resolution: {integrity: sha512-n4KqkOQrraxHJcgjM1RvwbigfQKIKJVpM7xp+KsxiyUSrRdIXnt73VhrPAx0fV44hgfmIVKjxMN9J1t5jySVkw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [darwin]

  '@esbuild/darwin-x64@0.28.2':
    resolution: {integrity: sha512-uq6suIWYP37qzGddBKPw5QEQPi6HiLGsO7UmkpfyaYNQ3D+rN6w6WfwH+nuqcGXWvawGwxOEroO4YGnFh95azw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [darwin]

  '@esbuild/freebsd-arm64@0.28.2':
    resolution: {integrity: sha512-n+I0BTSRIoy+d6RPKnEVwql5UwBJolytvY4mAOIEJorKlqgPII8ix6slVVrfZ5Tnj7glIZvloylbB/EJPMWEXw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [freebsd]

  '@esbuild/freebsd-x64@0.28.2':
    resolution: {integrity: sha512-78XJTJkvPs0kz2w61301PJjXl4g7q3JqiYMZ/M/yVI73EHBrCRTgkhu9oqG7vPqq+a/yadEW8aD+agKlk5xrmg==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [freebsd]

  '@esbuild/linux-arm64@0.28.2':
    resolution: {integrity: sha512-pW4AC0P3it8c7do9MVM4p51FzHzdM/TZrerurgRcHJ2WTa1VQ1CIq18xncfpBJw4ojkiZZrKW2yIBWBP92j6Ug==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [linux]

  '@esbuild/linux-arm@0.28.2':
    resolution: {integrity: sha512-XlDnu2q5yoqems+xay6wSAcg9DDD7K9RLKZEBOMZm3ckNpJBvOX20tSfby8KfrrhINDyv9V2YVZKY/SpoGJI8w==}
    engines: {node: '>=18'}
    cpu: [arm]
    os: [linux]

  '@esbuild/linux-ia32@0.28.2':
    resolution: {integrity: sha512-CYbnj78HsIeA+DhgUKgFCfvNsTHFhMMrinUrMZpDXJXKN8T3XViTZ/+wtHeVxEWY8ewSzTFN+nRmSwO2tZaLUQ==}
    engines: {node: '>=18'}
    cpu: [ia32]
    os: [linux]

  '@esbuild/linux-loong64@0.28.2':
    resolution: {integrity: sha512-buwkd8nsph4R+ajRvw0qM5Hja/TXQow3ptzWO2EbG/cqcIkHloRrdlBtQlshyYGTNFvfkfJ5tpPLVkY4DtsPfQ==}
    engines: {node: '>=18'}
    cpu: [loong64]
    os: [linux]

  '@esbuild/linux-mips64el@0.28.2':
    resolution: {integrity: sha512-ZVykbDyk7519VwiNb9Lcj9m8XM6v5V9uKPvrEMkkEedVewf+0itkhahp4HDpgERXhwLRpWFypsGbG/J8s0QjJA==}
    engines: {node: '>=18'}
    cpu: [mips64el]
    os: [linux]

  '@esbuild/linux-ppc64@0.28.2':
    resolution: {integrity: sha512-CAXl+Dtd9UUuJd8pKKdwh6MLm3MUMiqMPmhZ3tTSXPqfyQ3vDl6R5hZdZ/kYojK4ofXtdfSv1tFq8XzWx3heNQ==}
    engines: {node: '>=18'}
    cpu: [ppc64]
    os: [linux]

  '@esbuild/linux-riscv64@0.28.2':
    resolution: {integrity: sha512-GeXCej4IQtU1B+QlDV8W/RRvbzI3O/Stss+/bCXv4lZls5WGRtu2a+3JkA3i4qIUlMXpcHebWpF8AkJhATowuA==}
    engines: {node: '>=18'}
    cpu: [riscv64]
    os: [linux]

  '@esbuild/linux-s390x@0.28.2':
    resolution: {integrity: sha512-3H1weTYZPxt/WOhByszQZybS9w5lKzUn1FDMsgEChbHWQwHYQQRfBxgCcZvPhjHfKyJjIievvMmEUawJrdY9Dg==}
    engines: {node: '>=18'}
    cpu: [s390x]
    os: [linux]

  '@esbuild/linux-x64@0.28.2':
    resolution: {integrity: sha512-4xTZr1FUmSoQW4XIWmit3tzQrUTZM+N3P0XV8xROKYF50XfI7xeO90+1bZvNwxIufQ9hDQVRJH5YhgPVF8A/HQ==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [linux]

  '@esbuild/netbsd-arm64@0.28.2':
    resolution: {integrity: sha512-sSATRjPeDBg3pdgHoQfoYBob11Kk1FGa9lui5RIHZCoCkJa9QKlvl3/vKz2usCmYYjs7ymJR/2Nnsqe+Hjt5nw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [netbsd]

  '@esbuild/netbsd-x64@0.28.2':
    resolution: {integrity: sha512-lqnzCV+mM0gIADaKihiCg6ifgfU2L3h5E33rNQBN1Y4MaVGnzryzmvvf7UHxprpQdE8hpqLolJ9Rl+SkIRDpyw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [netbsd]

  '@esbuild/openbsd-arm64@0.28.2':
    resolution: {integrity: sha512-AL2qJILH7lNjrDmCQDvdxMfAUIv8KMNZOvrwAQ8i8//ntL9FflhOyMJ8OZSMBb8/AWXe3/5v5S20y3zCoZWKoQ==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [openbsd]

  '@esbuild/openbsd-x64@0.28.2':
    resolution: {integrity: sha512-QtiuPytchRyC4rwUKhexJdQKvDuZ6hWloi3igqPQNUJCS1/v9EiO3UTOXR6A3FoMo4fnAKbWJdqaIwhOzh8qEw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [openbsd]

  '@esbuild/openharmony-arm64@0.28.2':
    resolution: {integrity: sha512-WkhYDmpTjLvGlScA1rwjRUmhl4k8oXR3cIbtqWmELgU/dFeHHlEllxDvdWcNJV9rbzCexB5vz8gtNewWLgCT7Q==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [openharmony]

  '@esbuild/sunos-x64@0.28.2':
    resolution: {integrity: sha512-GPMSkTOtMnv2U2F8gxe4Io6qmVs+YKyp832Etqqxr0hFngmXQ3rzwytelm3GIn7T4VviRUlf3sOgBOiTdvaf7g==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [sunos]

  '@esbuild/win32-arm64@0.28.2':
    resolution: {integrity: sha512-PIhhEkE9uPBleRBrQEJpUn7MBnibZzbGzYWPmY3x+YoVg/95zbjB4CxPPOQ8l5tYYM4mMaCthF8/1DIfBQQyWQ==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [win32]

  '@esbuild/win32-ia32@0.28.2':
    resolution: {integrity: sha512-YmJbfTlvU7Sdn9BB+4PRES4oB6pxgS37MAONj+hBr/cpXS1aBPKXxNnDbu+QCWPj0o9dgyxeq79g6c5P8KeuYA==}
    engines: {node: '>=18'}
    cpu: [ia32]
    os: [win32]

  '@esbuild/win32-x64@0.28.2':
    resolution: {integrity: sha512-5ebpxr3nWMzrL/rnUI755Jkuee0bHL/Gq0WTF9lvcpv73wAp5eu8MfBUgWK9bhWvZjj7yX8etf/8tI8Ney695g==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [win32]

  '@eslint-community/eslint-utils@4.10.1':
    resolution: {integrity: sha512-cuadcxVFE8sDK6iWJbs8Sn0av2Nrh2QSGQhVlBW9AaAHqHwjWsZHT8LJ4hFGPh7ASBV2deFdM7H/DPjulmh8rg==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}
    peerDependencies:
      eslint: ^6.0.0 || ^7.0.0 || >=8.0.0

  '@eslint-community/regexpp@4.12.4':
    resolution: {integrity: sha512-1qH3WeISXHFS8P3QI0lntHlMrlfTh1OarxlRbPNDEkSCqoyXC3apBE7MDyRKOL8HpuW48aQtff30wvEFww/4ww==}
    engines: {node: ^12.0.0 || ^14.0.0 || >=16.0.0}

  '@eslint/config-array@0.21.2':
    resolution: {integrity: sha512-nJl2KGTlrf9GjLimgIru+V/mzgSK0ABCDQRvxw5BjURL7WfH5uoWmizbH7QB6MmnMBd8cIC9uceWnezL1VZWWw==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@eslint/config-array@0.23.7':
    resolution: {integrity: sha512-Ix1tmZjA7/OmE7ROAfORe83hVnqlDzLpZVHFjHQt5mvLm1U03qMexpaxKqFIL362QV32SoPaZqmKQr3tdqFY2w==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@eslint/config-helpers@0.4.2':
    resolution: {integrity: sha512-gBrxN88gOIf3R7ja5K9slwNayVcZgK6SOUORm2uBzTeIEfeVaIhOpCtTox3P6R7o2jLFwLFTLnC7kU/RGcYEgw==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@eslint/config-helpers@0.7.0':
    resolution: {integrity: sha512-DObd/KKUsU+FaFv4PLxSRenpXfQWmPXXP3pPZ6/K1PCrMu2vQpMDMuQe/BqYeoLcz8ro0bVDF1RxOJgfVEdhUw==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@eslint/core@0.17.0':
    resolution: {integrity: sha512-yL/sLrpmtDaFEiUj1osRP4TI2MDz1AddJL+jZ7KSqvBuliN4xqYY54IfdN8qD8Toa6g1iloph1fxQNkjOxrrpQ==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@eslint/core@1.2.1':
    resolution: {integrity: sha512-MwcE1P+AZ4C6DWlpin/OmOA54mmIZ/+xZuJiQd4SyB29oAJjN30UW9wkKNptW2ctp4cEsvhlLY/CsQ1uoHDloQ==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@eslint/eslintrc@3.3.7':
    resolution: {integrity: sha512-F42g89Qd5oAWtp0k0nnSrjziAKza7w8SVT4mStc18LZMaRb4J1HQAHLCalEtDCxrTuksx7NU9qsmeLwpOfPqWw==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@eslint/js@10.0.1':
    resolution: {integrity: sha512-zeR9k5pd4gxjZ0abRoIaxdc7I3nDktoXZk2qOv9gCNWx3mVwEn32VRhyLaRsDiJjTs0xq/T8mfPtyuXu7GWBcA==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}
    peerDependencies:
      eslint: ^10.0.0
    peerDependenciesMeta:
      eslint:
        optional: true

  '@eslint/js@9.39.5':
    resolution: {integrity: sha512-QywQuszQh77pIXCsq998c8hbhSTI/azTty1Z6N53dmAudKHhy573j3yvRLsX2BSp8YpLtoCEG8E9DJe+8zUh4A==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@eslint/object-schema@2.1.7':
    resolution: {integrity: sha512-VtAOaymWVfZcmZbp6E2mympDIHvyjXs/12LqWYjVw6qjrfF+VK+fyG33kChz3nnK+SU5/NeHOqrTEHS8sXO3OA==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@eslint/object-schema@3.0.5':
    resolution: {integrity: sha512-vqTaUEgxzm+YDSdElad6PiRoX4t8VGDjCtt05zn4nU810UIx/uNEV7/lZJ6KwFThKZOzOxzXy48da+No7HZaMw==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@eslint/plugin-kit@0.4.1':
    resolution: {integrity: sha512-43/qtrDUokr7LJqoF2c3+RInu/t4zfrpYdoSDfYyhg52rwLV6TnOvdG4fXm7IkSB3wErkcmJS9iEhjVtOSEjjA==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@eslint/plugin-kit@0.7.3':
    resolution: {integrity: sha512-IkO+/KEUvwbVpiURZg+P7zF74z5Jxe0UgJxVni+RtoHQ6IZieXaO02kmadomap/q+l6bc/jdPGGqTjhuZnuz1Q==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@exodus/bytes@1.16.0':
    resolution: {integrity: sha512-IcpW84uEn3N7ETtNZMlxKhfl6Pec8rUNGOTBtWbK1FKhJxIFAptZyVrvVRVBimAJxJCgc3PxepxkdWWG4DVzfA==}
    engines: {node: ^20.19.0 || ^22.12.0 || >=24.0.0}
    peerDependencies:
      '@noble/hashes': ^1.8.0 || ^2.0.0
    peerDependenciesMeta:
      '@noble/hashes':
        optional: true

  '@graphy/content.nt.read@4.3.7':
    resolution: {integrity: sha512-KnCjg1m4p3fKKilxICsnS6jy6usINbo5WpXfJiRaKd35BaSrvz6Bek+HBFiWIzJWC7HobXvbGGDFKZssEGN7hw==}
    engines: {node: '>=8.4.0'}

  '@graphy/content.ttl.read@4.3.7':
    resolution: {integrity: sha512-HGK4k75D5rrC8chzQePLYdq2u8JvRko2m8gOykHq3PXfOYteI9Y26QQgt04rRXazsJCw2VRyx2JJq/prRRTJog==}
    engines: {node: '>=8.4.0'}

  '@graphy/core.data.factory@4.3.7':
    resolution: {integrity: sha512-6uiNrClDnlfN52B8f0ZBjnyETXiCyYOyIUET2aGFTG+TXZTsiO1WcinsIo36YPt29i+boCDf0ldYDKhPKAibdw==}
    engines: {node: '>=8.4.0'}

  '@graphy/core.iso.stream@4.3.7':
    resolution: {integrity: sha512-Rr7C+pPYmFVUGqP8OnYPh7D6VnwucT4LUQBDvlni4OSB9Px0QEenlUBTyqcfIByDTcDNb8fFek9qyjjrO6zlNQ==}
    engines: {node: '>=8.4.0'}

  '@humanfs/core@0.19.2':
    resolution: {integrity: sha512-UhXNm+CFMWcbChXywFwkmhqjs3PRCmcSa/hfBgLIb7oQ5HNb1wS0icWsGtSAUNgefHeI+eBrA8I1fxmbHsGdvA==}
    engines: {node: '>=18.18.0'}

  '@humanfs/node@0.16.8':
    resolution: {integrity: sha512-gE1eQNZ3R++kTzFUpdGlpmy8kDZD/MLyHqDwqjkVQI0JMdI1D51sy1H958PNXYkM2rAac7e5/CnIKZrHtPh3BQ==}
    engines: {node: '>=18.18.0'}

  '@humanfs/types@0.15.0':
    resolution: {integrity: sha512-ZZ1w0aoQkwuUuC7Yf+7sdeaNfqQiiLcSRbfI08oAxqLtpXQr9AIVX7Ay7HLDuiLYAaFPu8oBYNq/QIi9URHJ3Q==}
    engines: {node: '>=18.18.0'}

  '@humanwhocodes/module-importer@1.0.1':
    resolution: {integrity: sha512-bxveV4V8v5Yb4ncFTT3rPSgZBOpCkjfK0y4oVVVJwIuDVBRMDXrPyXRL988i5ap9m9bnyEEjWfm5WkBmtffLfA==}
    engines: {node: '>=12.22'}

  '@humanwhocodes/retry@0.4.3':
    resolution: {integrity: sha512-bV0Tgo9K4hfPCek+aMAn81RppFKv2ySDQeMoSZuvTASywNTnVJCArCZE2FWqpvIatKu7VMRLWlR1EazvVhDyhQ==}
    engines: {node: '>=18.18'}

  '@inquirer/external-editor@1.0.3':
    resolution: {integrity: sha512-RWbSrDiYmO4LbejWY7ttpxczuwQyZLBUyygsA9Nsv95hpzUWwnNTVQmAq3xuh7vNwCp07UTmE5i11XAEExx4RA==}
    engines: {node: '>=18'}
    peerDependencies:
      '@types/node': '>=18'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@ioredis/commands@1.10.0':
    resolution: {integrity: sha512-UmeW7z4LfctwoQ5wkhVzgq8tXkreED2xZGpX+Bg+zA+WJFZCT6c062AfCK/Dfk81xZnnwdhJCUMkitihRaoC2Q==}

  '@isaacs/nonrecursive-glob-match@1.1.9':
    resolution: {integrity: sha512-uXuV6TxU6czn7KUFnzIMwFCv4WJjOQWFViuBHIagewb5IVG4wvziEE6PIecZ68onEFrvfIRFoI1CqsQrKnC3tA==}

  '@isaacs/ttlcache@1.4.1':
    resolution: {integrity: sha512-RQgQ4uQ+pLbqXfOmieB91ejmLwvSgv9nLx6sT6sD83s7umBypgg+OIBOBbEUiJXrfpnp9j0mRhYYdzp9uqq3lA==}
    engines: {node: '>=12'}

  '@jeswr/prefixcc@1.2.1':
    resolution: {integrity: sha512-kBBXbqsaeh3Irp416h/RbelqJgIOp6X/OJJlYmLyr/9qlBYKTKSCuEv5/xjZ0Yf8Yec+QFRYBaOQ2JkMBSH7KA==}

  '@jeswr/pretty-turtle@1.8.2':
    resolution: {integrity: sha512-Os15rA6dAAxdnEqxwvcNZ8wX6fO+gKVgiXJsVmVQ3WDiu61Srf0H/nb4X475IKnDVGDMqmd0lGTL1Lk2uxtcVA==}
    peerDependencies:
      '@rdfjs/types': '*'

  '@jeswr/stream-to-string@2.0.0':
    resolution: {integrity: sha512-VmoW6xYRjVzdMr2njBObVSlUc5KCJT+gyuuH+tea9ZLE59XhgfLNc8ufN5Md38STxCyAJUDUVcCBfaOo11BfuA==}

  '@jridgewell/sourcemap-codec@1.6.0':
    resolution: {integrity: sha512-T7jf+5zgsZHwNJ4lvQ7/aezbyk0nNX+zJVWpmHA7VYsEx7a7qr5Rg5IbtJFqkgze5Y2sruq1RUY8Q837Od7iFw==}

  '@keyv/bigmap@1.3.1':
    resolution: {integrity: sha512-WbzE9sdmQtKy8vrNPa9BRnwZh5UF4s1KTmSK0KUVLo3eff5BlQNNWDnFOouNpKfPKDnms9xynJjsMYjMaT/aFQ==}
    engines: {node: '>= 18'}
    peerDependencies:
      keyv: ^5.6.0

  '@keyv/serialize@1.1.1':
    resolution: {integrity: sha512-dXn3FZhPv0US+7dtJsIi2R+c7qWYiReoEh5zUntWCf4oSpMNib8FDhSoed6m3QyZdx5hK7iLFkYk3rNxwt8vTA==}

  '@koa/cors@5.0.0':
    resolution: {integrity: sha512-x/iUDjcS90W69PryLDIMgFyV21YLTnG9zOpPXS7Bkt2b8AsY3zZsIpOLBkYr9fBcF3HbkKaER5hOBZLfpLgYNw==}
    engines: {node: '>= 14.0.0'}

  '@koa/router@13.1.1':
    resolution: {integrity: sha512-JQEuMANYRVHs7lm7KY9PCIjkgJk73h4m4J+g2mkw2Vo1ugPZ17UJVqEH8F+HeAdjKz5do1OaLe7ArDz+z308gw==}
    engines: {node: '>= 18'}

  '@ldo/dataset@1.0.0-alpha.30':
    resolution: {integrity: sha512-XKGtsOULCZ32AtNlGqNYGjaZADwJtIWuILmL12TWeWpjzSfEodpzudjx4Ux+SES56MflGVl5CNuazsyj9+/5Gg==}

  '@ldo/jsonld-dataset-proxy@1.0.0-alpha.32':
    resolution: {integrity: sha512-ll8jOP6L6sCEce73PNkBZWhs+GmDE1vNsg/7fRv6eqROZJOhOqHTs74/qkvyOTzRVVOthIB0MMoRva4kE96r2Q==}

  '@ldo/rdf-utils@1.0.0-alpha.30':
    resolution: {integrity: sha512-nYCaf//tysYOhQfj1SmYTvuRzAK1VCENMOFYJlF0oNKIK/pEqXOkxFKt8yhkNEZ5e9BZ5ofLmGFeyj3OLiYivw==}

  '@ldo/subscribable-dataset@1.0.0-alpha.32':
    resolution: {integrity: sha512-E42L2tDRxqOx5vxLGG0HiuZ6SMdW9iothJcFREV4f92kE9KE+l+Ope9hpfAmRfyNMdAEbl1wvW2iCfyj/J5naw==}

  '@loaderkit/resolve@1.0.6':
    resolution: {integrity: sha512-G8FdIoF5CypfwmD9rl8BXod5HDn8JqB0CCNBXDTaRZ+yRYhARrrSToX1zg1zy9jX3zLqigsELwhT4gNtkdQAUg==}

  '@manypkg/find-root@1.1.0':
    resolution: {integrity: sha512-mki5uBvhHzO8kYYix/WRy2WX8S3B5wdVSc9D6KcU5lQNglP2yt58/VfLuAK49glRXChosY8ap2oJ1qgma3GUVA==}

  '@manypkg/get-packages@1.1.3':
    resolution: {integrity: sha512-fo+QhuU3qE/2TQMQmbVMqaQ6EWbMhi4ABWP+O4AM1NqPBuy0OrApV5LO6BrrgnhtAHS2NH6RrVk9OL181tTi8A==}

  '@microsoft/api-documenter@7.30.21':
    resolution: {integrity: sha512-8+hPEQ9rW1uAHkVMbEOhYtkE7tLAgacQb/OgJSC0Y+iNa8VHA1r97bhMlvlFRh02YfIv3vE/b4nLi/VBRWbUdQ==}
    engines: {node: '>=20.9.0'}
    hasBin: true

  '@microsoft/api-extractor-model@7.33.17':
    resolution: {integrity: sha512-wgwh//FGNsKXgJ6SS3587gfJrAOjfqD5nfWCZLtsB7CTTn8E+dynemhPgVoGwqgpGVPRQaXGWeuwBo8WTtcVJw==}
    engines: {node: '>=20.9.0'}

  '@microsoft/api-extractor-model@7.33.18':
    resolution: {integrity: sha512-RknFY/CDTV3/bLZCPmX91f/iK4BuB3rZICDxQG6gUM9e6d0Cf8/JQ9GAstiI+y3qhZnugEdXmsJNrZB76HPOcQ==}
    engines: {node: '>=20.9.0'}

  '@microsoft/api-extractor@7.61.0':
    resolution: {integrity: sha512-WkVdDjKc1jkTBfky89qs5aLQRSbb7qfODNY90p2ltxBGPwLLkpvhc0gAaPd4ACI+Al99DUL9rNDUIVIckkS78w==}
    engines: {node: '>=20.9.0'}
    hasBin: true

  '@microsoft/tsdoc-config@0.18.3':
    resolution: {integrity: sha512-0I0rGXo1eJziw3EEErkDS9p/0RzBcyOiV+zbSDqOZTeURmhtut+WIvpih0LM5g+ZpZ9SyFxDfkhAcl/r8e2zGw==}

  '@microsoft/tsdoc@0.17.1':
    resolution: {integrity: sha512-VHyYyyoH63jFoO3shpw9Zfijk5v/9p/VrClW35z0/q6ooK7sSmxpzOkS4iZPxs3vO4XtBW4H38HRAKkAMIK7DA==}

  '@napi-rs/wasm-runtime@1.2.6':
    resolution: {integrity: sha512-mRyDmEw9/fCDXCGfL1sbgIw/GUK0PVxRW4YwgPN61F3LQ+fSyoBFarJVzgGyhF6kRzEQZ0FejDqm4WLXSeqQmw==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=23.5.0}
    peerDependencies:
      '@emnapi/core': ^1.7.1 || 2.0.0-beta.2
      '@emnapi/runtime': ^1.7.1 || 2.0.0-beta.2

  '@nodelib/fs.scandir@2.1.5':
    resolution: {integrity: sha512-vq24Bq3ym5HEQm2NKCr3yXDwjc7vTsEThRDnkp2DK9p1uqLR+DHurm/NOTo0KG7HYHU7eppKZj3MyqYuMBf62g==}
    engines: {node: '>= 8'}

  '@nodelib/fs.stat@2.0.5':
    resolution: {integrity: sha512-RkhPPp2zrqDAQA/2jNhnztcPAlv64XdhIp7a7454A5ovI7Bukxgt7MX7udwAu3zg1DcpPU0rz3VV1SeaqvY4+A==}
    engines: {node: '>= 8'}

  '@nodelib/fs.walk@1.2.8':
    resolution: {integrity: sha512-oGB+UxlgWcgQkgwo8GcEGwemoTFt3FIO9ababBmaGwXIoBKZ+GTy0pP185beGg7Llih/NSHSV2XAs1lnznocSg==}
    engines: {node: '>= 8'}

  '@one-ini/wasm@0.2.1':
    resolution: {integrity: sha512-TUqERXGNTifZ9y2g3wPxQrw3HpHv/02DsW3D90T9x0hhonrL1ZqpSmNrU2XkoIq0fP1N6gZfVQzy2Fw1ZvGBNg==}

  '@oxc-project/types@0.156.0':
    resolution: {integrity: sha512-1Duyg48TdJNdyhEB8Xn1L36bT9Pv6GUtlKjHxOys8xkaF/rQq3XJE+bAurSK/AgIz5mGFsb77cn9Pb20+WCScw==}

  '@oxc-project/types@0.163.0':
    resolution: {integrity: sha512-qhrnX/CaAe5hmDfzReWpZifJ7hJ7hfR4ChsDF355GjyoQAJjB2wXy5aFvJqpNCu1sEevUO45REl7JgtF1X+y8w==}

  '@publint/pack@0.1.7':
    resolution: {integrity: sha512-4EDEmvxWtgsCnnVeBvtFIFZtUhPPt1+bA9JrSwU4Sa//6oKtzCSlGGXYJr44OD9aGISymbieJ4mCKHUygUDU+g==}
    engines: {node: '>=18'}

  '@rdfjs/data-model@1.3.4':
    resolution: {integrity: sha512-iKzNcKvJotgbFDdti7GTQDCYmL7GsGldkYStiP0K8EYtN7deJu5t7U11rKTz+nR7RtesUggT+lriZ7BakFv8QQ==}
    hasBin: true

  '@rdfjs/data-model@2.1.2':
    resolution: {integrity: sha512-yoSVlyCltqbaCTse3uSdf5Vo3q4UskcTm+3klaUQTwOq7Z5aCZLtLPZatXTPzr+S0WEcjTZvD++A+r3QmgamsA==}
    hasBin: true

  '@rdfjs/dataset@1.1.1':
    resolution: {integrity: sha512-BNwCSvG0cz0srsG5esq6CQKJc1m8g/M0DZpLuiEp0MMpfwguXX7VeS8TCg4UUG3DV/DqEvhy83ZKSEjdsYseeA==}
    hasBin: true

  '@rdfjs/dataset@2.0.3':
    resolution: {integrity: sha512-Ur6M0nDFXMJWNYe1IBDBaQV/nIwRbe3+I58syOHnzZNbe7ZHumUOS/0XQ1+9WYF31tmQU7w741MRn6W3J+OTeg==}
    hasBin: true

  '@rdfjs/environment@1.0.0':
    resolution: {integrity: sha512-+S5YjSvfoQR5r7YQCRCCVHvIEyrWia7FJv2gqM3s5EDfotoAQmFeBagApa9c/eQFi5EiNhmBECE5nB8LIxTaHg==}

  '@rdfjs/namespace@1.1.0':
    resolution: {integrity: sha512-utO5rtaOKxk8B90qzaQ0N+J5WrCI28DtfAY/zExCmXE7cOfC5uRI/oMKbLaVEPj2P7uArekt/T4IPATtj7Tjug==}
    engines: {node: '>=6'}

  '@rdfjs/namespace@2.0.1':
    resolution: {integrity: sha512-U85NWVGnL3gWvOZ4eXwUcv3/bom7PAcutSBQqmVWvOaslPy+kDzAJCH1WYBLpdQd4yMmJ+bpJcDl9rcHtXeixg==}

  '@rdfjs/term-map@2.0.2':
    resolution: {integrity: sha512-EJ2FmmdEUsSR/tU1nrizRLWzH24YzhuvesrbUWxC3Fs0ilYNdtTbg0RaFJDUnJF3HkbNBQe8Zrt/uvU/hcKnHg==}

  '@rdfjs/term-set@1.1.0':
    resolution: {integrity: sha512-QQ4yzVe1Rvae/GN9SnOhweHNpaxQtnAjeOVciP/yJ0Gfxtbphy2tM56ZsRLV04Qq5qMcSclZIe6irYyEzx/UwQ==}

  '@rdfjs/term-set@2.0.3':
    resolution: {integrity: sha512-DyXrKWEx+mtAFUZVU7bc3Va6/KZ8PsIp0RVdyWT9jfDgI/HCvNisZaBtAcm+SYTC45o+7WLkbudkk1bfaKVB0A==}

  '@rdfjs/to-ntriples@2.0.0':
    resolution: {integrity: sha512-nDhpfhx6W6HKsy4HjyLp3H1nbrX1CiUCWhWQwKcYZX1s9GOjcoQTwY7GUUbVec0hzdJDQBR6gnjxtENBDt482Q==}

  '@rdfjs/to-ntriples@3.0.1':
    resolution: {integrity: sha512-gjoPAvh4j7AbGMjcDn/8R4cW+d/FPtbfbMM0uQXkyfBFtNUW2iVgrqsgJ65roLc54Y9A2TTFaeeTGSvY9a0HCQ==}

  '@rdfjs/types@1.1.2':
    resolution: {integrity: sha512-wqpOJK1QCbmsGNtyzYnojPU8gRDPid2JO0Q0kMtb4j65xhCK880cnKAfEOwC+dX85VJcCByQx5zOwyyfCjDJsg==}

  '@rdfjs/types@2.0.1':
    resolution: {integrity: sha512-uyAzpugX7KekAXAHq26m3JlUIZJOC0uSBhpnefGV5i15bevDyyejoB7I+9MKeUrzXD8OOUI3+4FeV1wwQr5ihA==}

  '@rolldown/binding-android-arm-eabi@1.2.19':
    resolution: {integrity: sha512-e+Ebe0WT+9tbXmNKPIiC8YrWAHYwug3m6i4p3rZGGulfZri1jtI4HslT+OZnFf/OIHowWF71DTlHwXBP2SiA7A==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [android]

  '@rolldown/binding-android-arm-eabi@1.5.1':
    resolution: {integrity: sha512-ZGJ1GJMeVhFHiNbnHbct7YzanG2lBXfP1hiKVck278QOe2jQhPttXQ+euA1UbwrR9QgL057bMzJZVICpFnbXAQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [android]

  '@rolldown/binding-android-arm64@1.2.19':
    resolution: {integrity: sha512-hOombrTJ+szt2ciEzS7oCA78lMPBgF5UMQWCJIyNfnrI7GLl8HYoFqCnpL2gcPOaXMqryGCU5ExdQKyDDcC+yA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [android]

  '@rolldown/binding-android-arm64@1.5.1':
    resolution: {integrity: sha512-ZGDeOW5VTJjqNGBccaRLQ2xCU8FmeZ/7uKLGt8ud2CrhCtOf77ejZvVqifZPfKDtVd3DLC+zRYuRj3VDpFcGbw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [android]

  '@rolldown/binding-darwin-arm64@1.2.19':
    resolution: {integrity: sha512-XoMA2pwCKGTQzUjPgtRwkedH4WmXhdIPKT6l6oOxd1PUbNodGI6DcBekgN7EC//+x3pfBYX/qL1gNmZAqivw5g==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [darwin]

  '@rolldown/binding-darwin-arm64@1.5.1':
    resolution: {integrity: sha512-rLXMSLD/YiQp+rvjB8lQZXILCLvt1fXTUkHF72tkCo0YaKA4zHD/L3KltDIWybiiFCixlfFeZxcC/wNnTNRzuA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [darwin]

  '@rolldown/binding-darwin-x64@1.2.19':
    resolution: {integrity: sha512-zo8EsSSwMZCY/e+fRnGaX02YGgvJD0yvhNi/9hpGPA2MJ9ZF8dPCw75UGfpI6OpQ/myR/dIYmogRvqiZD0TrXg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [darwin]

  '@rolldown/binding-darwin-x64@1.5.1':
    resolution: {integrity: sha512-0jj1HVC0M+ofl/6/URm/LtD3YvOhyUsVjBtVvJyaNE4OAY8xLTz7M0+25YxHTPV/ryiAyEvGOSv1HTnUNd2DXQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [darwin]

  '@rolldown/binding-freebsd-x64@1.2.19':
    resolution: {integrity: sha512-O8ISAOfI1nj7AuBPd30FSF47z7f7lzlk5poQVGgiikvQuGEBFYvW8ki+UEnT+YJPnNGjQzn304klt4O9FUE7mA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [freebsd]

  '@rolldown/binding-freebsd-x64@1.5.1':
    resolution: {integrity: sha512-pkyga8EVQe6g6JlPm8Qsx1UQSPKKV56b3FsZi7Gwm6ojrZYgsuxiqLsFlFmTT3yy3IqIJKgG+NHfUwocCtODxg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [freebsd]

  '@rolldown/binding-linux-arm-gnueabihf@1.2.19':
    resolution: {integrity: sha512-/lYCba5NO0yq4S0jGMH8QTBtkvQxoXjoQWzF5BcWp9MjB9jxVRD1GQDNofkVjcOj30DWyhLIN/4Oe60JKzaONw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [linux]

  '@rolldown/binding-linux-arm-gnueabihf@1.5.1':
    resolution: {integrity: sha512-rZmS50ekyXBRBIiVCIV1PJT/JBnaON/5wTHJprgz1vXGo8c+MsFviaR0BV9oveelE+uc1pg3cW/nPBrTAk7lgQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [linux]

  '@rolldown/binding-linux-arm64-gnu@1.2.19':
    resolution: {integrity: sha512-pm/apFMBnSbFb3O6nG5pHO1iqHhZrjGDFEjSm+ot9J17XXPvH9L90y5h+jgfHCE+Qdlsvy8qKEcU4VKxgjD+vA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-arm64-gnu@1.5.1':
    resolution: {integrity: sha512-vvm+sVfYdnlvOS4dnwQcbb073UofKXT/zKkexXfOpo1JvYfLjQZypfQoKNLCmuft1+T4uvcNvmJKVAPox2gXbQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-arm64-musl@1.2.19':
    resolution: {integrity: sha512-K1SmQp3FFichn8oqrNIwvFoZ5wcvjC7goBzpaMNvLf9FZc+QB/QvLmnpJZgAAGHiD980tP8FZZnXk2K94rvlxg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-linux-arm64-musl@1.5.1':
    resolution: {integrity: sha512-JSgb8j4QgWrgy7jAahyXi9rzDO7NBWVcUsuQXm+D7EDMii26mmUzPgHdEHkHuSioRPMr294zYw6lE7biBM70wQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-linux-ppc64-gnu@1.2.19':
    resolution: {integrity: sha512-I0xwD57jP/3A7+5UPZin2w8Y7XHEmEM5zqpYZOcQ45MlNW6tUJUziymV3yRr7rL4vwyfEcRsRksC4a7Kc08p5Q==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-ppc64-gnu@1.5.1':
    resolution: {integrity: sha512-czYIoOm19bvWk25s7SANOyC7qVQsOXY53jB9qS2T78cR01JtuK4L0XITSatoc+/35HnigrKFIA/aIhzhm/TvTA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-s390x-gnu@1.2.19':
    resolution: {integrity: sha512-BrtEHT24SNXj9HiXqy+s/kXiSiQGt6EKCPUlRirAoIioVxKGnbXBUEkbZASAei7iZJB0/Ynm+0JP00Ipx7AnSw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-s390x-gnu@1.5.1':
    resolution: {integrity: sha512-RIlcvgIY44YYm+BpfnMjA8q99+5mXB+ZCmD51hQgva4Hvly1sGxsMEvfYdW+dVlxlvw2xkW7u2LrxSK1MP/ofA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-gnu@1.2.19':
    resolution: {integrity: sha512-rm75/9DkHKeU2WnA8w4X94WGYgLlDCFCfkQC+4bguVJmC/jvDRv2B+2wLOYhyE0fVuv7//Ckk39OoOufyCu76Q==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-gnu@1.5.1':
    resolution: {integrity: sha512-yzBS3zezW2JNz2r7yaMNafe5A6bJ+Tno/ZaKPsNDF6Kocor7Km+Hom+OBOw00FwtwfFT7d0uIlT+7S8yT+D45Q==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-musl@1.2.19':
    resolution: {integrity: sha512-irh/4+iYFM4GAzpluDErgjz89bj6NDtqqMAG/6O1LG38Ed3NpyebzCpcVNkFW8uhy+/3/BocUvnXDR33CXWe9A==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-linux-x64-musl@1.5.1':
    resolution: {integrity: sha512-kdjVQjMca17YQINBABfgA8VTjD+T99DEtIqvRfb7RSOuzNu1L0X7SqPJ05uAVkMX9U3TddfWB4dGiBhNwZo1jg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-openharmony-arm64@1.2.19':
    resolution: {integrity: sha512-+KWTWNoPt+CfSq94CiceWu3yPE+QzkaG+phPyz9G60tmZLwfQkcA4AeksafzvJAw4pvg1mcd5a1TkUqVv0s4JA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [openharmony]

  '@rolldown/binding-openharmony-arm64@1.5.1':
    resolution: {integrity: sha512-MuRe65OibGqW1SaXKIZHnnVqMYlbXeSWZyHs5eKjCDVtY/iQGNsK8Tuz2DphcZI9XXBKccpEPQXw2tFwoPmgHQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [openharmony]

  '@rolldown/binding-wasm32-wasi@1.2.19':
    resolution: {integrity: sha512-7EH+skOsl5qpWnK0vzamgJFhOv1cwxQpsxm8tI883K9fur5c27p8q87fzEO6BbBPabA2/+s/zR63/pLc137iOg==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=23.5.0}
    cpu: [wasm32]

  '@rolldown/binding-wasm32-wasi@1.5.1':
    resolution: {integrity: sha512-Uo9BtMJVVStHrMSkvo2Q2vzPt5lfpUyQe1QYP9qBQhJP2uYmJNrCY+uZjoc79qSJS3b7zDZKgXAWjS0nbqrQqg==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=23.5.0}
    cpu: [wasm32]

  '@rolldown/binding-win32-arm64-msvc@1.2.19':
    resolution: {integrity: sha512-3Q1Yg1Q7tEvBWoZf5rFvG/GKZQPgwfru+p4wBajDfJFBs0SHCpL++dfTjW9gyAKd1T7ZpIYvdaUax7Pa/IhFVQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [win32]

  '@rolldown/binding-win32-arm64-msvc@1.5.1':
    resolution: {integrity: sha512-69FF2FOqQQRH/HOyqBmhYrjc9bm4nJC78xT4dd+CBtulJR7Srzo1wDAzonfR3aPR9F1BMINQPI4ktAZ9genu7A==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [win32]

  '@rolldown/binding-win32-x64-msvc@1.2.19':
    resolution: {integrity: sha512-y/sqRRc6d7hECzOFc5n3LSeqctmIp9mMjY1Kq4s14uLPd/LZ4z7i1zrW6fMtp2mPeuQIC4e6ULMcwQzMomqQag==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [win32]

  '@rolldown/binding-win32-x64-msvc@1.5.1':
    resolution: {integrity: sha512-I2xXFSIQL7tWyHfSSlDvzPH/wi9dF4vUNtMjKwQHQxCenDcRKeOjPNquunqPk6hbHDMkMp5nsz3laQ6WXU0Kig==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [win32]

  '@rolldown/pluginutils@1.1.2':
    resolution: {integrity: sha512-9r1cDtD0TxNBF9lVoW3Xj29xy+K+6581w4SN++wpqCDp+PG7i6hL1iU6H3pxy0ULkApALahn4s8uvN/AsKAIWA==}

  '@rollup/rollup-android-arm-eabi@4.71.1':
    resolution: {integrity: sha512-fjrqCsxCK3mDnavo+hryrEbNpQFq2OzxPdYRPbJMnZ6462VKyv2Y+z8fWh/CZq+ET/vFmluDCRn8qkxt3ZpPUQ==}
    cpu: [arm]
    os: [android]

  '@rollup/rollup-android-arm64@4.71.1':
    resolution: {integrity: sha512-iKhyIycmVFTY0brmT7Ht/LzO4yUQQdKowWI7CXpjGXX4RmD7NpifO158LbEneDuOKVnjXCxbBahuNV/CG+oAdg==}
    cpu: [arm64]
    os: [android]

  '@rollup/rollup-android-x64@4.71.1':
    resolution: {integrity: sha512-73+KsBIRg5Q7C8G88LV4kyj5ZNKBa7iUim2/GwcsH3rCUIlDQSORU9DfPvjx2NZhVB1fQBoTxrVOUigS3jcjiQ==}
    cpu: [x64]
    os: [android]

  '@rollup/rollup-darwin-arm64@4.71.1':
    resolution: {integrity: sha512-FHyAoBKingANmbD/b0Wjq9MxK4oy3x2j/0ewMthgyG06A44gb7h+BZIVw34hmSvlJdmjxYUWgHfqYSSzw6fqRQ==}
    cpu: [arm64]
    os: [darwin]

  '@rollup/rollup-darwin-x64@4.71.1':
    resolution: {integrity: sha512-wliuy7lnWh/x108qibnsa/5uRLKSFUhglV9AKMl8yHCzTpINbj95QjfJXSzsWhrTQQj8mA82lBRukQazRxv3mA==}
    cpu: [x64]
    os: [darwin]

  '@rollup/rollup-freebsd-arm64@4.71.1':
    resolution: {integrity: sha512-/xJZcBAzP+H60LJ4OjZDvsGUoPsDvGgLsabetXTxyiE7uyPSFEM58A0wCQVIWCBL3093xqQ3WQ+m0tVl4PvdrA==}
    cpu: [arm64]
    os: [freebsd]

  '@rollup/rollup-freebsd-x64@4.71.1':
    resolution: {integrity: sha512-NteDe2ZJQTNr9zGYnHn/RleLshjjlMp0/aaz9T7PTAl3KnDRx42iSXWqRZrDwJds05y9W3XnaqDii8sox/GAVQ==}
    cpu: [x64]
    os: [freebsd]

  '@rollup/rollup-linux-arm-gnueabihf@4.71.1':
    resolution: {integrity: sha512-b3Ac6ceH7MONNLygO0hFACEfm+t4hfquu3Qo9i+Bq34l0Gg1zffBdcut639wx4UhISLnzr+wAN3BmmsWSJcYXw==}
    cpu: [arm]
    os: [linux]
    libc: [glibc]

  '@rollup/rollup-linux-arm-musleabihf@4.71.1':
    resolution: {integrity: sha512-ehe7bdOI3lF+t0A1MBfKmfJeB1MsA/+iu7NIGwijFRxfXHD018sfnpTSczhlejfeD5gor40jmgxveBdoaXxL4w==}
    cpu: [arm]
    os: [linux]
    libc: [musl]

  '@rollup/rollup-linux-arm64-gnu@4.71.1':
    resolution: {integrity: sha512-6Iwen4xKerrzWHUwwyxIERx8YiPce3KXD0buLNrhyx+ErEFBXS7B/c3sMA5q6C2LBy+Qh3G7SgN7wbWgN5QiOQ==}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@rollup/rollup-linux-arm64-musl@4.71.1':
    resolution: {integrity: sha512-NA+pAfbiFwYlME7qE/BHKWht7/y3wCxpkwSmiJ5OW2+Ofux2hY0smWbSye42Dby8CggXHIDzghUfcI3cvjtSbg==}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@rollup/rollup-linux-loong64-gnu@4.71.1':
    resolution: {integrity: sha512-uJxkfNn9TprNzxdvn1E/0oaYzpAkeu9EfIGK6wsAiZj13Xc0neV3/pyBfGkXfF/Ay+le7qBjfhSMVk/V15X9Xw==}
    cpu: [loong64]
    os: [linux]
    libc: [glibc]

  '@rollup/rollup-linux-loong64-musl@4.71.1':
    resolution: {integrity: sha512-Tzs+MKtKCwKcHLw1Sd3iRJxK3Lb2dqjbkhA2BPvTjph/UvRBhUwqOjo3hzLxT7j2gh87f1G72JGP0kD6x4KH6w==}
    cpu: [loong64]
    os: [linux]
    libc: [musl]

  '@rollup/rollup-linux-ppc64-gnu@4.71.1':
    resolution: {integrity: sha512-b8RrQWKF917qd6tiViqEiIJcEEKHKEoHhaErAwgCdyifYRmAZLG/FWyYGyTas0h6Q1lrU1OuSXqQLL1AzY544g==}
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  '@rollup/rollup-linux-ppc64-musl@4.71.1':
    resolution: {integrity: sha512-VVndaQZhb1ZSOuh/GeHqyRVJJ+ThYkLfY+drKgOuN6cMo1HTBcbLp5o5QiOXcIA87OpcHqqSLJjhOwKXaDSPVw==}
    cpu: [ppc64]
    os: [linux]
    libc: [musl]

  '@rollup/rollup-linux-riscv64-gnu@4.71.1':
    resolution: {integrity: sha512-LehnrnI6x2L3afZPZltECU5TBDLR8SDqJ9HcgC2C9dsdDUZsaQUhcMiihSt0c13NLSmhStgA7ENT/jn1nMG8Kw==}
    cpu: [riscv64]
    os: [linux]
    libc: [glibc]

  '@rollup/rollup-linux-riscv64-musl@4.71.1':
    resolution: {integrity: sha512-20fj2AMKQkY20lD4aS12UndiHHAoruJLRPzeGWAOjXWC7OAMNpXkC3Q1bX9vc2KaoHY7z9URHY0lahp5PEGBTg==}
    cpu: [riscv64]
    os: [linux]
    libc: [musl]

  '@rollup/rollup-linux-s390x-gnu@4.71.1':
    resolution: {integrity: sha512-HyuWTKxamkXkIsl3tubGd+lrxr3popiJ3v96hYBCHLPTbwGymjVD4d/TC5I6K61R9nxX74L92heFu0lub0s6uA==}
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  '@rollup/rollup-linux-x64-gnu@4.71.1':
    resolution: {integrity: sha512-fY3Xg/5OXMbBVGsVkXfHE5qrVeKOFX02+VXhrU0mYXO2583c4cXYaXYpFLuhNFmuXt2xjff074Vwptb3SrojVg==}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@rollup/rollup-linux-x64-musl@4.71.1':
    resolution: {integrity: sha512-XnU6zgMUGg/Wz17ByU7nvBv2ZZ+ckf4dbjlNHf6VoQGOq/B3/w27KOCE9tAHNdnmV79YnfNpxQc1f8bq34k3Ow==}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@rollup/rollup-openbsd-x64@4.71.1':
    resolution: {integrity: sha512-zXNu7ZFZpjvGblDH2urAm9Ued6wgY7lULgJ6iQQXljIuT96MkR7aouORtKhq873VWoNwzEMfIA3l2aD9fKSJPQ==}
    cpu: [x64]
    os: [openbsd]

  '@rollup/rollup-openharmony-arm64@4.71.1':
    resolution: {integrity: sha512-qOCv9tnXy1SMLkojF1h4hLTZB02CorS3mKzN+a7/q5g7iqZBdVTXzlDk/6yPzvJdaMmamRGLnc+O5kx9ulmcPQ==}
    cpu: [arm64]
    os: [openharmony]

  '@rollup/rollup-win32-arm64-msvc@4.71.1':
    resolution: {integrity: sha512-VDXSfAHbFtFCVAUSxktlj5fjQEjoEfyp4+waR1t/AGV71hJrm/EFT2q2GwExhS7MZ7nFljMPZnld/WBTKBXePQ==}
    cpu: [arm64]
    os: [win32]

  '@rollup/rollup-win32-ia32-msvc@4.71.1':
    resolution: {integrity: sha512-auU34+gvKT+xKM3Z82q3wpBgQwVsD+XGKt7A66tuLZ126vcmrEDHEKK8ml3OOTGai9bnuqcg8z2jngv9e9nSHw==}
    cpu: [ia32]
    os: [win32]

  '@rollup/rollup-win32-x64-gnu@4.71.1':
    resolution: {integrity: sha512-1/uH2o6WnCEvlNDy58H1bxR6MCFECfBxKPTenBgnVoG5EhC15xjsRYiDri+lnZXdxLMNJ2pSEDH85tML5S9WAA==}
    cpu: [x64]
    os: [win32]

  '@rollup/rollup-win32-x64-msvc@4.71.1':
    resolution: {integrity: sha512-YYcodNoko0rmfbnCZIy5m9TXIHNy1c5AxtQBANLZqvUQCVY5EmV4rZNQes15IIk/xJg9ISV0FVie4IzdWTOe8Q==}
    cpu: [x64]
    os: [win32]

  '@rubensworks/saxes@6.0.1':
    resolution: {integrity: sha512-UW4OTIsOtJ5KSXo2Tchi4lhZqu+tlHrOAs4nNti7CrtB53kAZl3/hyrTi6HkMihxdbDM6m2Zc3swc/ZewEe1xw==}
    engines: {node: '>=v12.22.12'}

  '@rushstack/node-core-library@5.25.3':
    resolution: {integrity: sha512-23r8C1bX9+YL+EfNZrvlKUYhJpHI6h6tvOTik6It3M44z0q4AomhRLjRLZ9hBxcmidbN5G94O61wC4ZihSWeUw==}
    engines: {node: '>=20.9.0'}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/node-core-library@5.25.4':
    resolution: {integrity: sha512-j0jLPqWoxowzTmtRZZ5oCaAnVALe48UmV2HsEvTdiEews4Ilh5FcM6QId1X3HRMzlZslaNMTy1PCLf2HHBSk9w==}
    engines: {node: '>=20.9.0'}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/problem-matcher@0.2.1':
    resolution: {integrity: sha512-gulfhBs6n+I5b7DvjKRfhMGyUejtSgOHTclF/eONr8hcgF1APEDjhxIsfdUYYMzC3rvLwGluqLjbwCFZ8nxrog==}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/rig-package@0.7.4':
    resolution: {integrity: sha512-SHZdzc9b2ptUb5uvRWALtAceD/QKZ4UAnZjcaKviTMPmHBnW14gs7XDocn6sDv2EqgnxxFPFkpV7/I3cUijCbw==}
    engines: {node: '>=20.9.0'}

  '@rushstack/terminal@0.24.10':
    resolution: {integrity: sha512-OXHYAgEK8FM3UTR2bwLlE+0Ki/JRXfblMrMwHxfTDQXsXhaVaebQO94EQZtfgqpIcT4nLfL7IW/YwGfMVVM4KQ==}
    engines: {node: '>=20.9.0'}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/terminal@0.24.9':
    resolution: {integrity: sha512-CqzfVWhyDoP42gNy70i+YN6uZPyFeRXjE88C2hbpyFZrZrHfpbjF6y4La3e/VoW3hdEIPEn5LAv+3UB1SztcVw==}
    engines: {node: '>=20.9.0'}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/ts-command-line@5.3.19':
    resolution: {integrity: sha512-qPniAxmwWkdxC814p3hDA8yn10z0Oi2IDKC66VzYP/4a+YWu4cSs/+1MUdzb+fgvpoK9LLdugqSahxSQpwVY2w==}
    engines: {node: '>=20.9.0'}

  '@rushstack/ts-command-line@5.3.20':
    resolution: {integrity: sha512-hUnKANoseowG3nbyzi8nZx7L46T8bMZj0BLbbzEHUDwDrIsUHDXN2r7SwMODvh/52oHE0R0zr49MGfmpyxdgSg==}
    engines: {node: '>=20.9.0'}

  '@sindresorhus/is@4.6.0':
    resolution: {integrity: sha512-t09vSN3MdfsyCHoFcTRCH/iUtG7OJ0CsjzB8cjAmKc/va/kIgeDI/TxsigdncE/4be734m0cvIYwNaV4i2XqAw==}
    engines: {node: '>=10'}

  '@sindresorhus/is@5.6.0':
    resolution: {integrity: sha512-TV7t8GKYaJWsn00tFDqBw8+Uqmr8A0fRU1tvTQhyZzGv0sJCGRQL3JGMI3ucuKo3XIZdUP+Lx7/gh2t3lewy7g==}
    engines: {node: '>=14.16'}

  '@smessie/readable-web-to-node-stream@3.0.3':
    resolution: {integrity: sha512-8FFE7psRtRWQT31/duqbmgnSf2++QLR2YH9kj5iwsHhnoqSvHdOY3SAN5e7dhc+60p2cNk7rv3HYOiXOapTEXQ==}
    engines: {node: '>=8'}

  '@so-ric/colorspace@1.1.6':
    resolution: {integrity: sha512-/KiKkpHNOBgkFJwu9sh48LkHSMYGyuTcSFK/qMBdnOAlrRJzRSXAOFB5qwzaVQuDl8wAvHVMkaASQDReTahxuw==}

  '@solid/access-control-policy@0.1.3':
    resolution: {integrity: sha512-LTxfN8N5hNBNYfuwJr0nyfxlp2P0+GeK+biCa1FQgIqska3wXpTgYaxjVgsw27mKx4N1FOlaGwG+nXdLnl9ykg==}

  '@solid/access-token-verifier@2.1.2':
    resolution: {integrity: sha512-QSFcH0fgLmoQG9eFptTzgKbgi+DaanvYxla/xVSn70dQMAZOPmJ1xUHD2W1tN70RKs6ay5zi8AyZZAWDvz16HA==}

  '@solid/community-server@7.2.0':
    resolution: {integrity: sha512-rPC5NTMwao5AMG4iZoXazbkG9gUb7FGvLVVAYQXmjufUmFvu/pgCJR6VOXv5eg8iGuvH8CSnepa0JbMS6zpKGw==}
    engines: {node: '>=18.0'}
    hasBin: true

  '@standard-schema/spec@1.1.0':
    resolution: {integrity: sha512-l2aFy5jALhniG5HgqrD6jXLi/rUWrKvqN/qJx6yoJsgKhblVd+iqqU4RCXavm/jPityDo5TCvKMnpjKnOriy0w==}

  '@szmarczak/http-timer@5.0.1':
    resolution: {integrity: sha512-+PmQX0PiAYPMeVYe237LJAYvOMYW1j2rH5YROyS3b4CTVJum34HfRvKvAzozHAQG0TnHNdUfY9nCeUyRAs//cw==}
    engines: {node: '>=14.16'}

  '@tpluscode/rdf-ns-builders@5.1.0':
    resolution: {integrity: sha512-gVH5Mc4tNWZD+SALr0OqgDH+MaMjjdNfiUfEGmsgEjgLokNzxQSf+Co8COvl+RSngUPNelx8BrqA+izE34Ttwg==}

  '@traqula/algebra-sparql-1-1@1.3.1':
    resolution: {integrity: sha512-VdGPIt+q6mYZyr4pxcWrTxozvjg9IBTRp5ivjZQs+guFc7A62Ff3HDbht0y5/Yarme3jnkQM3i2TzHn9AXKj3w==}

  '@traqula/algebra-sparql-1-2@1.3.1':
    resolution: {integrity: sha512-YFKfq9wrg1xWgGCLrBf/u9MGB65E3YMisx49wplskUsPxkw9+YSNOBPFqLBt8020ES53fBsQZ5/84FkLLkznZQ==}

  '@traqula/algebra-transformations-1-1@1.3.1':
    resolution: {integrity: sha512-dEsxZF6nvWIT7G5AoWqXVmb4/vG7Bm7sFkPinYgRgBwZlGtTarXP+r6PRCvRKO2BjnWwRh84Wq7tpnaKCT1EPg==}

  '@traqula/algebra-transformations-1-2@1.3.1':
    resolution: {integrity: sha512-Cp2qUStYnVGtf/iwfIQ30y14uK0WMafofoCSaQqMD8LtH1P4ljG6PtDgaUTQfMemRNutFavVaxTFLT1H10Sopg==}

  '@traqula/chevrotain@1.1.0':
    resolution: {integrity: sha512-VpcoQKb2ZnsOQPlPO2mE9hfR0Aidp7drwTCtaXfpdRHGkXeQ5Nv4rnxmxwUoEDRzu6b/3z4n8oTd+sYhe4fAaA==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/core@1.3.0':
    resolution: {integrity: sha512-xVp6sblElVsZeeXIQQ8KNRiUFqobNT/IfgWNymlUlICi69aLJWydSWsKcH+TnS5Sz7LW2BoFpoQiIcErXaXPfQ==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/parser-sparql-1-1@1.3.1':
    resolution: {integrity: sha512-cqbIuNWz+kTarei9pMN+4RQZ6QgSDAeiE9GbyyIfKXIrdueT1uvh+qdxDUcSkoguVzrEgX0pJYveHJaJzWn5EQ==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/parser-sparql-1-2@1.3.1':
    resolution: {integrity: sha512-okH5ZI5xwAvGyPOP/yxKEjzMV3or37VqA6wDzb1rZAzd8kvsD7B0K8dPT43KSyyMJVW+SzWE+g1HVn5PIOKfuw==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/rules-sparql-1-1@1.3.0':
    resolution: {integrity: sha512-gH33RiH7enfowRVGG95IalM+icTQxVZ/bD0WeTK/235PpjzSiUK0jTd/N3CpNc1BJOUZf6I/VHrqnMPjNf51Mg==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@traqula/rules-sparql-1-2@1.3.0':
    resolution: {integrity: sha512-99msP9fLH7Q3pxE4qsELFFQK14batpdC4IRyqWB6FMqcqZ80fl2eFcfg5e5mPzJ9dj7K5+kMpt9lKYvFmIXwxw==}
    engines: {node: ^20.19.0 || >=22.12.0}

  '@turbo/darwin-64@2.11.14':
    resolution: {integrity: sha512-ti7YYdhZf2RemBVwDAl1fp3GfpnmSX/mT6tfMzAroFhg6r/b4fB+bTUGLCH8sHDe4Bg2uy91mM4ASsrc84NDRg==}
    cpu: [x64]
    os: [darwin]

  '@turbo/darwin-arm64@2.11.14':
    resolution: {integrity: sha512-4kT3JrXkyn9DHvBmwkFJBxN1uz83cXoHl/JSlwyi2QADpVhb63Wj8ItRFNssOQcIl5siU44EL0eiXz7JIBQrng==}
    cpu: [arm64]
    os: [darwin]

  '@turbo/linux-64@2.11.14':
    resolution: {integrity: sha512-AqmDeAQy8w4ABe4PQ9letFbE6OW/2VZu+O6yG9mxTPoXtc4kMR3sG6k4oJnzrt01bc7S5csVgxL80zqbp8NMOA==}
    cpu: [x64]
    os: [android, linux]

  '@turbo/linux-arm64@2.11.14':
    resolution: {integrity: sha512-iOWbqKASlqtE0hvOAgvdxZkAeC/oeZIzkGNpwjXFHZh+VpGo83PkB5e+LHY04f0/0xxOfCTD75fQ4QCKjGk6Mw==}
    cpu: [arm64]
    os: [android, linux]

  '@turbo/windows-64@2.11.14':
    resolution: {integrity: sha512-Yg1b0RZLzcahJiaJKkYdPkFzZjrNBoffe+3moSXsXlHQQD5SW7hrn6xLhwtRdUCjK3wmQbaM9Dt/vKoNun2O5Q==}
    cpu: [x64]
    os: [win32]

  '@turbo/windows-arm64@2.11.14':
    resolution: {integrity: sha512-jPN+YTn5XkP7OY8Wh2qhdbF4XuBCFjIJDAwse2Vp3hHVCxGnosnKYr4bf7Mm1qECxWdeipFObb9WMhA3fvhEAA==}
    cpu: [arm64]
    os: [win32]

  '@tybys/wasm-util@0.10.5':
    resolution: {integrity: sha512-dOGOPxlaNV+G046mZzN+9C0dAcQZeSKcXiVaM0TYy/LM4ttTmgSBDxYfovcYI8Em3+eAbiAYpvWLOv8+ZVRJKA==}

  '@types/accepts@1.3.7':
    resolution: {integrity: sha512-Pay9fq2lM2wXPWbteBsRAGiWH2hig4ZE2asK+mm7kUzlxRTfL961rj89I6zV/E3PcIkDqyuBEcMxFT7rccugeQ==}

  '@types/argparse@1.0.38':
    resolution: {integrity: sha512-ebDJ9b0e702Yr7pWgB0jzm+CX4Srzz8RcXtLJDJB+BSccqMa36uyH/zUsSYao5+BD1ytv3k3rPYCq4mAE1hsXA==}

  '@types/async-lock@1.4.2':
    resolution: {integrity: sha512-HlZ6Dcr205BmNhwkdXqrg2vkFMN2PluI7Lgr8In3B3wE5PiQHhjRqtW/lGdVU9gw+sM0JcIDx2AN+cW8oSWIcw==}

  '@types/bcryptjs@2.4.6':
    resolution: {integrity: sha512-9xlo6R2qDs5uixm0bcIqCeMCE6HiQsIyel9KQySStiyqNl2tnj2mP3DX1Nf56MD6KMenNNlBBsy3LJ7gUEQPXQ==}

  '@types/body-parser@2.2.0':
    resolution: {integrity: sha512-2xqOfKcCjEVvPzOqRa3Db4+CzY45+urO0ib+EvtV5G8z2SRhjVsEI8C6fXZjd0gLEszk27Z3UTpSgTI5Nh5QTg==}

  '@types/chai@5.2.3':
    resolution: {integrity: sha512-Mw558oeA9fFbv65/y4mHtXDs9bPnFMZAL/jxdPFUpOHHIXX91mcgEHbS5Lahr+pwZFR8A7GQleRWeI6cGFC2UA==}

  '@types/clownface@2.0.10':
    resolution: {integrity: sha512-Vz48oQux0YArQ66wfRp54NlxvEmpyTqbFIH435AsgN7C+p4MXao/rjXUisULL6436bxjFk4VluZr7J2HQkBHmQ==}

  '@types/connect@3.4.38':
    resolution: {integrity: sha512-K6uROf1LD88uDQqJCktA4yzL1YYAK6NgfsI0v/mTgyPKWsX1CnJ0XPSDhViejru1GcRkLWb8RlzFYJRqGUbaug==}

  '@types/content-disposition@0.5.9':
    resolution: {integrity: sha512-8uYXI3Gw35MhiVYhG3s295oihrxRyytcRHjSjqnqZVDDy/xcGBRny7+Xj1Wgfhv5QzRtN2hB2dVRBUX9XW3UcQ==}

  '@types/cookie@0.5.4':
    resolution: {integrity: sha512-7z/eR6O859gyWIAjuvBWFzNURmf2oPBmJlfVWkwehU5nzIyjwBsTh7WMmEEV4JFnHuQ3ex4oyTvfKzcyJVDBNA==}

  '@types/cookies@0.9.2':
    resolution: {integrity: sha512-1AvkDdZM2dbyFybL4fxpuNCaWyv//0AwsuUk2DWeXyM1/5ZKm6W3z6mQi24RZ4l2ucY+bkSHzbDVpySqPGuV8A==}

  '@types/cors@2.8.19':
    resolution: {integrity: sha512-mFNylyeyqN93lfe/9CSxOGREz8cpzAhH+E93xJ4xWQf62V8sQ/24reV2nyzUWM6H6Xji+GGHpkbLe7pVoUEskg==}

  '@types/deep-eql@4.0.2':
    resolution: {integrity: sha512-c9h9dVVMigMPc4bwTvC5dxqtqJZwQPePsWjPlpSOnojbor6pGqdk541lfA7AqFQr5pB1BRdq0juY9db81BwyFw==}

  '@types/ejs@3.1.5':
    resolution: {integrity: sha512-nv+GSx77ZtXiJzwKdsASqi+YQ5Z7vwHsTP0JY2SiQgjGckkBRKZnk8nIM+7oUZ1VCtuTz0+By4qVR7fqzp/Dfg==}

  '@types/end-of-stream@1.4.4':
    resolution: {integrity: sha512-StWAwZWMI5cK5wBKJHK/0MBJaZKMlN78EeDhBhBz6eEK51StnQzwERHG438/ToRJ/2CGaBW8TpyYxjkB1v9whA==}

  '@types/estree@1.0.11':
    resolution: {integrity: sha512-YBdNe5JcjYR0sPhJW1QIeRCmI11YhYvaRuGCs9+WCeTTb+Yhb2BE2XMe5/wAqF10FK5g3+q1PDhQABfT7aX0gg==}

  '@types/express-serve-static-core@5.1.5':
    resolution: {integrity: sha512-vsgs5l0MlHl43fH/q0GQ4lBU0NigaeQG2ojxaxA4moG/bIUIR4MytMMUCZ+zopYF0DFJFLP1ZaIriUbym0674A==}

  '@types/express@5.0.6':
    resolution: {integrity: sha512-sKYVuV7Sv9fbPIt/442koC7+IIwK5olP1KWeD88e/idgoJqDm3JV/YUiPwkoKK92ylff2MGxSz1CSjsXelx0YA==}

  '@types/fs-extra@11.0.4':
    resolution: {integrity: sha512-yTbItCNreRooED33qjunPthRcSjERP1r4MqCZc7wv0u2sUkzTFp45tgUfS5+r7FrZPdmCCNflLhVSP/o+SemsQ==}

  '@types/http-assert@1.5.6':
    resolution: {integrity: sha512-TTEwmtjgVbYAzZYWyeHPrrtWnfVkm8tQkP8P21uQifPgMRgjrow3XDEYqucuC8SKZJT7pUnhU/JymvjggxO9vw==}

  '@types/http-cache-semantics@4.2.0':
    resolution: {integrity: sha512-L3LgimLHXtGkWikKnsPg0/VFx9OGZaC+eN1u4r+OB1XRqH3meBIAVC2zr1WdMH+RHmnRkqliQAOHNJ/E0j/e0Q==}

  '@types/http-errors@2.0.5':
    resolution: {integrity: sha512-r8Tayk8HJnX0FztbZN7oVqGccWgw98T/0neJphO91KkmOzug1KkofZURD4UaD5uH8AqcFLfdPErnBod0u71/qg==}

  '@types/http-link-header@1.0.7':
    resolution: {integrity: sha512-snm5oLckop0K3cTDAiBnZDy6ncx9DJ3mCRDvs42C884MbVYPP74Tiq2hFsSDRTyjK6RyDYDIulPiW23ge+g5Lw==}

  '@types/imurmurhash@0.1.4':
    resolution: {integrity: sha512-Zo/QlTiAvOP3pd9nuPOw33k0l/QssLOBrriShWzUE4qhIZByIF3rCoyF8ZTxdyFTUM2mYljYLqMUeLvA3NJUmQ==}

  '@types/json-schema@7.0.15':
    resolution: {integrity: sha512-5+fP8P8MFNC+AyZCDxrB2pkZFPGzqQWUzpSeuuVLvm8VMcorNYavBqoFcxK8bQz4Qsbn4oUEEem4wDLfcysGHA==}

  '@types/jsonfile@6.1.4':
    resolution: {integrity: sha512-D5qGUYwjvnNNextdU59/+fI+spnwtTFmyQP0h+PfIOSkNfpU6AOICUOkm4i0OnSk+NyjdPJrxCDro0sJsWlRpQ==}

  '@types/jsonld@1.5.15':
    resolution: {integrity: sha512-PlAFPZjL+AuGYmwlqwKEL0IMP8M8RexH0NIPGfCVWSQ041H2rR/8OlyZSD7KsCVoN8vCfWdtWDBxX8yBVP+xow==}

  '@types/keygrip@1.0.6':
    resolution: {integrity: sha512-lZuNAY9xeJt7Bx4t4dx0rYCDqGPW8RXhQZK1td7d4H6E9zYbLoOtjBvfwdTKpsyxQI/2jv+armjX/RW+ZNpXOQ==}

  '@types/koa-compose@3.2.9':
    resolution: {integrity: sha512-BroAZ9FTvPiCy0Pi8tjD1OfJ7bgU1gQf0eR6e1Vm+JJATy9eKOG3hQMFtMciMawiSOVnLMdmUOC46s7HBhSTsA==}

  '@types/koa@3.0.3':
    resolution: {integrity: sha512-TdtNEJ7sYSrFQcVuS2ySsVqnq5EyE3oJbnfFJvkC9UtGP4Kpem5KE7r+ivHIbIAQAofSqnlB5D3vkfYO69TQpg==}

  '@types/lodash.orderby@4.6.9':
    resolution: {integrity: sha512-T9o2wkIJOmxXwVTPTmwJ59W6eTi2FseiLR369fxszG649Po/xe9vqFNhf/MtnvT5jrbDiyWKxPFPZbpSVK0SVQ==}

  '@types/lodash@4.17.28':
    resolution: {integrity: sha512-2iP9dTMtHQOGZq086o7CyIVz5h3hCS7xqG1dZg3hfbxqcB5/ZaFD+vOp9ebR8YlbCQr84OQjBiv/qgITjHSrYA==}

  '@types/mime-types@2.1.4':
    resolution: {integrity: sha512-lfU4b34HOri+kAY5UheuFMWPDOI+OPceBSHZKp69gEyTL/mmJ4cnU6Y/rlme3UL3GyOn6Y42hyIEw0/q8sWx5w==}

  '@types/minimist@1.2.5':
    resolution: {integrity: sha512-hov8bUuiLiyFPGyFPE1lwWhmzYbirOXQNNo40+y3zow8aFVTeyn3VWL0VFFfdNddA8S4Vf0Tc062rzyNr7Paag==}

  '@types/n3@1.26.4':
    resolution: {integrity: sha512-PFEJWfs9mL7yLgjHpmVI/BfpZZPrsaDkUN8YiQXJoz8MkBsCYXys0DSo0r20y3+zqQupbUqxAYb8fFe8kbCbTQ==}

  '@types/node@12.20.55':
    resolution: {integrity: sha512-J8xLz7q2OFulZ2cyGTLE1TbbZcjpno7FaN6zdJNrgAdrJ+DZzh/uFR6YrTb4C+nXakvud8Q4+rbhoIWlYQbUFQ==}

  '@types/node@18.19.130':
    resolution: {integrity: sha512-GRaXQx6jGfL8sKfaIDD6OupbIHBr9jv7Jnaml9tB7l4v068PAOXqfcujMMo5PhbIs6ggR1XODELqahT2R8v0fg==}

  '@types/node@20.19.43':
    resolution: {integrity: sha512-6oYBAi5ikg4Pl+kGsoYtawUMBT2zZMCvPNF7pVLnHZfd1zf38DRiWn/gT01RYCdUqkv7Fhr+C9ot4/tb+2sVvA==}

  '@types/node@24.19.5':
    resolution: {integrity: sha512-ec/rFZqAUZi/EC7ULlCz+5PA1LhVyJRuKosNWxIwxqmTBl2s3HrNfHePxJboPKzzjPl4POoSp1b0bSyrjz2sRQ==}

  '@types/nodemailer@6.4.24':
    resolution: {integrity: sha512-Ww4u0rT9wQNXh4JiQaIwx3QWdcOFXzOjQA2zc+jtFYNmQiT4mIUqcDin51bDFdkzKubFnQCZNK7FIHlPKQ/q9w==}

  '@types/oidc-provider@8.8.1':
    resolution: {integrity: sha512-Yi/OJ7s0CFJ1AWAQrY2EO/zkV9uppLtiGAzrA07lBDveUOvxtYh7GflnHFXcgufVaPxVAjdykizjTYTMNVhdJw==}

  '@types/proper-lockfile@4.1.4':
    resolution: {integrity: sha512-uo2ABllncSqg9F1D4nugVl9v93RmjxF6LJzQLMLDdPaXCUIDPeOJ21Gbqi43xNKzBi/WQ0Q0dICqufzQbMjipQ==}

  '@types/pump@1.1.3':
    resolution: {integrity: sha512-ZyooTTivmOwPfOwLVaszkF8Zq6mvavgjuHYitZhrIjfQAJDH+kIP3N+MzpG1zDAslsHvVz6Q8ECfivix3qLJaQ==}

  '@types/punycode@2.1.4':
    resolution: {integrity: sha512-trzh6NzBnq8yw5e35f8xe8VTYjqM3NE7bohBtvDVf/dtUer3zYTLK1Ka3DG3p7bdtoaOHZucma6FfVKlQ134pQ==}

  '@types/qs@6.15.1':
    resolution: {integrity: sha512-GZHUBZR9hckSUhrxmp1nG6NwdpM9fCunJwyThLW1X3AyHgd9IlHb6VANpQQqDr2o/qQp6McZ3y/IA2rVzKzSbw==}

  '@types/range-parser@1.2.7':
    resolution: {integrity: sha512-hKormJbkJqzQGhziax5PItDUTMAM9uE2XXQmM37dyd4hVM+5aVl7oVxMVUiVQn2oCQFN/LKCZdvSM0pFRqbSmQ==}

  '@types/rdf-validate-shacl@0.4.9':
    resolution: {integrity: sha512-mjWwr+/7p2NPmJThB0nS1N7HWTrPAP5MFOVjEChiy2/e9mNH7WxtkMAEro00Ew/prcf6pw5ke1dzq/vkhBh7+A==}

  '@types/rdfjs__environment@1.0.0':
    resolution: {integrity: sha512-MDcnv3qfJvbHoEpUQXj5muT8g3e+xz1D8sGevrq3+Q4TzeEvQf5ijGX5l8485XFYrN/OBApgzXkHMZC04/kd5w==}

  '@types/rdfjs__namespace@2.0.10':
    resolution: {integrity: sha512-xoVzEIOxcpyteEmzaj94MSBbrBFs+vqv05joMhzLEiPRwsBBDnhkdBCaaDxR1Tf7wOW0kB2R1IYe4C3vEBFPgA==}

  '@types/react-dom@19.3.0':
    resolution: {integrity: sha512-ZI7bU42mZXXKHn/qNLEw2IrbiINU7X5+vfgdixBHkCNpYWXjKgfQ/P+uyGb5CjOLB9UcnTeg3rylQtV2hym44Q==}
    peerDependencies:
      '@types/react': ^19.3.0

  '@types/react@19.3.4':
    resolution: {integrity: sha512-T+yZThgNTZ3fbdj82vUZZMO8JtHd6YiHXHhd65LkIyi8wrWmc3rMXgQsFM0M7AqNqkr+A0Yvvg9+Do6MlK5GbA==}

  '@types/readable-stream@2.3.15':
    resolution: {integrity: sha512-oM5JSKQCcICF1wvGgmecmHldZ48OZamtMxcGGVICOJA8o8cahXC1zEVAif8iwoc5j8etxFaRFnf095+CDsuoFQ==}

  '@types/readable-stream@4.0.25':
    resolution: {integrity: sha512-7GsxL8Wd5X3jh73/qgW7WCnbBvGSdD8U3E4Jiuus3/8I+PN20DtlkJtwFhr/sImXfDDQ2Z03i/9wNiIF3TVSsw==}

  '@types/retry@0.12.5':
    resolution: {integrity: sha512-3xSjTp3v03X/lSQLkczaN9UIEwJMoMCA1+Nb5HfbJEQWogdeQIyVtTvxPXDQjZ5zws8rFQfVfRdz03ARihPJgw==}

  '@types/semver@7.8.0':
    resolution: {integrity: sha512-1mAINjtQCXXeLkJ9ehXkwOcBpqtLxiVtKhpUf83DdRNdQKV0iXZpaHYqRr7nj+wvxuJzoAmAwXI+sCNMv1CzLQ==}

  '@types/send@1.2.1':
    resolution: {integrity: sha512-arsCikDvlU99zl1g69TcAB3mzZPpxgw0UQnaHeC1Nwb015xp8bknZv5rIfri9xTOcMuaVgvabfIRA7PSZVuZIQ==}

  '@types/serve-static@2.2.0':
    resolution: {integrity: sha512-8mam4H1NHLtu7nmtalF7eyBH14QyOASmcxHhSfEoRyr0nP/YdoesEtU+uSRvMe96TW/HPTtkoKqQLl53N7UXMQ==}

  '@types/spark-md5@3.0.5':
    resolution: {integrity: sha512-lWf05dnD42DLVKQJZrDHtWFidcLrHuip01CtnC2/S6AMhX4t9ZlEUj4iuRlAnts0PQk7KESOqKxeGE/b6sIPGg==}

  '@types/sparqljs@3.1.12':
    resolution: {integrity: sha512-zg/sdKKtYI0845wKPSuSgunyU1o/+7tRzMw85lHsf4p/0UbA6+65MXAyEtv1nkaqSqrq/bXm7+bqXas+Xo5dpQ==}

  '@types/triple-beam@1.3.5':
    resolution: {integrity: sha512-6WaYesThRMCl19iryMYP7/x2OVgCtbIVflDGFpWnb9irXI3UjYE4AzmYuiUKY1AJstGijoY+MgUszMgRxIYTYw==}

  '@types/uritemplate@0.3.6':
    resolution: {integrity: sha512-31BMGZ8GgLxgXxLnqg4KbbyYJjU1flhTTD2+PVQStVUPXSk0IIpK0zt+tH3eLT7ZRwLnzQw6JhYx69qza3U0wg==}

  '@types/url-join@4.0.3':
    resolution: {integrity: sha512-3l1qMm3wqO0iyC5gkADzT95UVW7C/XXcdvUcShOideKF0ddgVRErEQQJXBd2kvQm+aSgqhBGHGB38TgMeT57Ww==}

  '@types/uuid@10.0.0':
    resolution: {integrity: sha512-7gqG38EyHgyP1S+7+xomFtL+ZNHcKv6DwNaCZmJmo1vgMugyF3TCnXVg4t1uk89mLNwnLtnY3TpOpCOyp1/xHQ==}

  '@types/uuid@9.0.8':
    resolution: {integrity: sha512-jg+97EGIcY9AGHJJRaaPVgetKDsrTgbRjQ5Msgjh/DQKEFl0DtyRr/VCOyD1T2R1MNeWPK/u7JoGhlDZnKBAfA==}

  '@types/ws@8.18.2':
    resolution: {integrity: sha512-67MQl+fpWKVTT1NYdnmo3U4sc/xPo/zQBncVnI74qmQa0z/b+1g6iYqNmGCPbxO+zz2aklb08a0oHfegiVd0/w==}

  '@types/yargs-parser@21.0.3':
    resolution: {integrity: sha512-I4q9QU9MQv4oEOz4tAHJtNz1cwuLxn2F3xcc2iV5WdqLPpUnj30aUuxt1mAxYTG+oe8CZMV/+6rU4S4gRDzqtQ==}

  '@types/yargs@17.0.35':
    resolution: {integrity: sha512-qUHkeCyQFxMXg79wQfTtfndEC+N9ZZg76HJftDJp+qH2tV7Gj4OJi7l+PiWwJ+pWtW8GwSmqsDj/oymhrTWXjg==}

  '@typescript-eslint/eslint-plugin@8.76.0':
    resolution: {integrity: sha512-zZlTnZBaPtAuFcbFsFjUU5DcAj47rn4YH6I1gmIt9KqWYwsSjVDM6Sw/HlahpynfX/a2tTu3ybRCqUeuLMWS2g==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    peerDependencies:
      '@typescript-eslint/parser': ^8.76.0
      eslint: ^8.57.0 || ^9.0.0 || ^10.0.0
      typescript: '>=4.8.4 <6.1.0'

  '@typescript-eslint/parser@8.76.0':
    resolution: {integrity: sha512-3eGOjslPhz/9Z+UMVI7G/4zPc1PseTX6OufRtD9kdEOyTLNgisAAMFs/3AdMUHzigs+Cdnqz74CsOKJcSouk6g==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    peerDependencies:
      eslint: ^8.57.0 || ^9.0.0 || ^10.0.0
      typescript: '>=4.8.4 <6.1.0'

  '@typescript-eslint/project-service@8.76.0':
    resolution: {integrity: sha512-2gboj5OdZnSy8fa18oda9Tq1Ci12bkES1zKI1CGS3a2jHWaFQblglQdH6jbupOp7edEcEhrEG4Z03NaX4zEVpg==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    peerDependencies:
      typescript: '>=4.8.4 <6.1.0'

  '@typescript-eslint/scope-manager@8.76.0':
    resolution: {integrity: sha512-KVbsme1Zf4klZYq/1gzE3J2jtE/k34FrFv/Fx7il62SkIaL+d+nMOKDK8fe4wuaDpcAFMWsV5lZQeCdpV6AKfA==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@typescript-eslint/tsconfig-utils@8.76.0':
    resolution: {integrity: sha512-YMfqFYyL+K7X+yE2n+NTgDbctdSfZUF4WkAb0KUFskdY59JSxLWfes7H891oRsDnUbG2RJR3IOy/krOlUsvr4A==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    peerDependencies:
      typescript: '>=4.8.4 <6.1.0'

  '@typescript-eslint/type-utils@8.76.0':
    resolution: {integrity: sha512-Jg1Ssxg6AwIv9oHJ3KjH2UPM00SwCg457s2cVxRcdsuE6Mh1ufdpRgnjOlpKNaitfUHIcPreu1UVD2ZhVZLiEg==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    peerDependencies:
      eslint: ^8.57.0 || ^9.0.0 || ^10.0.0
      typescript: '>=4.8.4 <6.1.0'

  '@typescript-eslint/types@8.76.0':
    resolution: {integrity: sha512-24hyaXm6fNuSu0vsfyRuhVRqh0EVlKEu0cSswcC2+j/1TwZgEkiP7ubE+u9D4NRO0HyUpdC/I6K+BrFfG4VU+g==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@typescript-eslint/typescript-estree@8.76.0':
    resolution: {integrity: sha512-EMNEt7arO9LBf2STCerEOuEmw8MPdIt3LDBAbvPM3w4vSrJomCto6p2kZ4QGUvPH8dEV86FyHLeZ5hEJ3Yoj7g==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    peerDependencies:
      '@typescript/native': npm:typescript@>=7.1.0-dev.20261009.1 || >=7.1.0-beta <7.1.0-dev
      tsrs: '>=7.1.0-beta.tsrs2'
      typescript: '>=4.8.4 <6.1.0'
    peerDependenciesMeta:
      '@typescript/native':
        optional: true
      tsrs:
        optional: true

  '@typescript-eslint/utils@8.76.0':
    resolution: {integrity: sha512-jFiCteg98LbMXBmGG9/5LKd2o9YrM030MzvxST6mWAIZcVCAIqIqWq9R3OhUiglBWujn4DVwJid5dG3Afckq6g==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    peerDependencies:
      eslint: ^8.57.0 || ^9.0.0 || ^10.0.0
      typescript: '>=4.8.4 <6.1.0'

  '@typescript-eslint/visitor-keys@8.76.0':
    resolution: {integrity: sha512-6UpwGN+GRJHab+ultfBzfKzUMZL4yaRAWvcpZt/l8ZavFItPL25s+c+NmhkodlvngWmvVcrWMG6/g+aRClQmjg==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  '@vitest/expect@4.1.12':
    resolution: {integrity: sha512-vFlTt+YEu9WBpNjdGayNmlMVzrWPi1+sv853/7t2FU7hpO5gAFBKHzQmkCq5Xjpr+evegF2994LQT3hF3mRlqQ==}

  '@vitest/mocker@4.1.12':
    resolution: {integrity: sha512-fKShNpKZzupWZuY0z7egydvL0sqW4INEZBEExMBMAa6izlENEVHwoXgdaTCaBZ5fwlr4xf2o1wXC83n9RpO+NA==}
    peerDependencies:
      msw: ^2.4.9
      vite: ^6.0.0 || ^7.0.0 || ^8.0.0
    peerDependenciesMeta:
      msw:
        optional: true
      vite:
        optional: true

  '@vitest/pretty-format@4.1.12':
    resolution: {integrity: sha512-XW9O8+Mxx4VpCtkYdMJLZQQwsVryP9wk7cPKDxtXFfwSak6yRh5+2fep/Y0XF/ElBvJHq8bcYdi6aeuai0opZA==}

  '@vitest/runner@4.1.12':
    resolution: {integrity: sha512-NKlVKCr5QnCe8jijdMnmkpHHU+WTqiLFR6G0pHji9uRjXK9xJl1k1nTw6F3pOOj2PDcsDt2GKQMI7wIsaT491w==}

  '@vitest/snapshot@4.1.12':
    resolution: {integrity: sha512-ko1y1Qgb/slzQ9mr+b89Cuqud8WG1TKtsPD8r7ZUBdvVOGt85Af2HwCqHujrhwJq95hs/9RM7fcAPg57o1vlzw==}

  '@vitest/spy@4.1.12':
    resolution: {integrity: sha512-RGq9x4JNGNTZHEJxvN0oSiJjeSCExm0n2gZKKJZHY9cX5AVA6M7VJILBT3ZJ/tJ/0J9uWT7fETV9/btoi//vSg==}

  '@vitest/utils@4.1.12':
    resolution: {integrity: sha512-Q3awXrwOfEV+qc3WmO5ONyE0yO7Q1gQ9/oyHxGLZ/pl7N3NO/ZztqQwKLuwMkV+CA1JYSIeO3gkHnRDIo4AVaA==}

  '@vocabulary/sh@1.1.6':
    resolution: {integrity: sha512-8IfAQoKh57THz8LA2+n1jaY/VC2XaqMNSsJgzBKSSrj20y5PSMAawb6dMsxoLxqDIPBDs1TFRl/9CijUnwbBUA==}
    peerDependencies:
      '@rdfjs/types': ^2.0.0

  '@vue/compiler-core@3.5.48':
    resolution: {integrity: sha512-CmXQCSb3UJMwFzkKU1fHj6q/Ab36BsNwfSmeHF1L1DRNVGwkzOhVoIFtNb3oro0E24OoZWKp2mAe/LYi3wPFjg==}

  '@vue/compiler-dom@3.5.48':
    resolution: {integrity: sha512-KDOIgoJuUh6kyFpNLG7My2dqSZqlPetdjT7sFXa5WjVgWK07DlBDK17gqhb7uct/OEaxDJ9+CbQKVFbmDZiGEQ==}

  '@vue/compiler-sfc@3.5.48':
    resolution: {integrity: sha512-rrjRGfB2DJ46s65ZY7dXjsxaG44inSUEemPYp06WibTFQib8+7lm/eRWuvg5eOT/8+xK/24CFKHg3nihJLvxFQ==}

  '@vue/compiler-ssr@3.5.48':
    resolution: {integrity: sha512-rxudMgbXZf8jf0/mUsCtEZd8i/M12aaShdDArimKTMq52saExdGsCR33yt7ylSJHwDFVF3WZp/IGnfRCAMFN1Q==}

  '@vue/reactivity@3.5.48':
    resolution: {integrity: sha512-WRxdFLPq8nEx7/jMx69G36OE42K5eTqTYu/2j0Bq+CnaCnMWluWRrFTLCKzu5hVC/tTBwVvAElhR2weLnViY/g==}

  '@vue/runtime-core@3.5.48':
    resolution: {integrity: sha512-aYR0CwrCpmObCzv/zAVmXTHGYmwANgobZohLw7AHP8Ixctcm3pIv62P8FgYgn0SiZfqFQeXURYQckf0sBbIyWg==}

  '@vue/runtime-dom@3.5.48':
    resolution: {integrity: sha512-vypjP3sRZAfzfIjLjeFp2u7qwtQpuQFaML1fuXt6lRuYl5L5ssuJESHLO/nO9i5L5vBr3brf0Cd+7gqImeYu+A==}

  '@vue/server-renderer@3.5.48':
    resolution: {integrity: sha512-8g8cj+B4v4FpusFq9GUSfK4MVEelMAo+0KW1Qb9T4MghAAfl1HL7QkvdsQWHoxcSwpSQrwXiniqJiuifSb9rKg==}

  '@vue/shared@3.5.48':
    resolution: {integrity: sha512-ikUHOOKXU+tw2kbPWqEh++rIOXac/ruO7RCEn+iQV0QrtwZUTdBrfmx+i54QyNXLMx5FKxtXcX8jJolwA1WVgw==}

  '@zazuko/prefixes@2.6.4':
    resolution: {integrity: sha512-5T5b8EWg/rgKpp8JoRqnoSZl/jRzEgJU1fTemb4kzsk26AoIn7LEMYr8S3QQUlGX8odZcvWgIfAhsksarW368A==}

  abort-controller@3.0.0:
    resolution: {integrity: sha512-h8lQ8tacZYnR3vNQTgibj+tODHI5/+l06Au2Pcriv/Gmet0eaj4TwWH41sO9wnHDiQsEj19q0drzdWdeAHtweg==}
    engines: {node: '>=6.5'}

  accepts@1.3.9:
    resolution: {integrity: sha512-rE953YTErUDjIGLSJLf0OXT8AsdAFY8mI6ghNtJxWLNz5LqNYWCIJ8QfIZlDQI+QtmVUOGB59UrxMVdZ1Kni9Q==}
    engines: {node: '>= 0.6'}

  acorn-jsx-walk@2.0.0:
    resolution: {integrity: sha512-uuo6iJj4D4ygkdzd6jPtcxs8vZgDX9YFIkqczGImoypX2fQ4dVImmu3UzA4ynixCIMTrEOWW+95M2HuBaCEOVA==}

  acorn-jsx@5.3.2:
    resolution: {integrity: sha512-rq9s+JNhf0IChjtDXxllJ7g41oZk5SlXtp0LHwyA5cejwn7vKmKp4pPri6YEePv2PU65sAsegbXtIinmDFDXgQ==}
    peerDependencies:
      acorn: ^6.0.0 || ^7.0.0 || ^8.0.0

  acorn-loose@8.5.2:
    resolution: {integrity: sha512-PPvV6g8UGMGgjrMu+n/f9E/tCSkNQ2Y97eFvuVdJfG11+xdIeDcLyNdC8SHcrHbRqkfwLASdplyR6B6sKM1U4A==}
    engines: {node: '>=0.4.0'}

  acorn-walk@8.3.5:
    resolution: {integrity: sha512-HEHNfbars9v4pgpW6SO1KSPkfoS0xVOM/9UzkJltjlsHZmJasxg8aXkuZa7SMf8vKGIBhpUsPluQSqhJFCqebw==}
    engines: {node: '>=0.4.0'}

  acorn@8.16.0:
    resolution: {integrity: sha512-UVJyE9MttOsBQIDKw1skb9nAwQuR5wuGD3+82K6JgJlm/Y+KI92oNsMNGZCYdDsVtRHSak0pcV5Dno5+4jh9sw==}
    engines: {node: '>=0.4.0'}
    hasBin: true

  acorn@8.19.2:
    resolution: {integrity: sha512-UlXz1bm+5jr58+6wbIbp2doUeFW8j+aQzLQjdP5o3jymYJ4GzQcYgqEKrMXG+4GSaQ3UB6pF6TmtxQwLmLq6gA==}
    engines: {node: '>=0.4.0'}
    hasBin: true

  ajv-draft-04@1.0.0:
    resolution: {integrity: sha512-mv00Te6nmYbRp5DCwclxtt7yV/joXJPGS7nM+97GdxvuttCOfgI3K4U25zboyeX0O+myI8ERluxQe5wljMmVIw==}
    peerDependencies:
      ajv: ^8.5.0
    peerDependenciesMeta:
      ajv:
        optional: true

  ajv-formats@3.0.1:
    resolution: {integrity: sha512-8iUql50EUR+uUcdRQ3HDqa6EVyo3docL8g5WJ3FNcWmu62IbkGUue/pEyLBW8VGKKucTPgqeks4fIU1DA4yowQ==}
    peerDependencies:
      ajv: ^8.0.0
    peerDependenciesMeta:
      ajv:
        optional: true

  ajv@6.15.0:
    resolution: {integrity: sha512-fgFx7Hfoq60ytK2c7DhnF8jIvzYgOMxfugjLOSMHjLIPgenqa7S7oaagATUq99mV6IYvN2tRmC0wnTYX6iPbMw==}

  ajv@8.18.0:
    resolution: {integrity: sha512-PlXPeEWMXMZ7sPYOHqmDyCJzcfNrUr3fGNKtezX14ykXOEIvyK81d+qydx89KY5O71FKMPaQ2vBfBFI5NHR63A==}

  ajv@8.20.0:
    resolution: {integrity: sha512-Thbli+OlOj+iMPYFBVBfJ3OmCAnaSyNn4M1vz9T6Gka5Jt9ba/HIR56joy65tY6kx/FCF5VXNB819Y7/GUrBGA==}

  ansi-colors@4.1.3:
    resolution: {integrity: sha512-/6w/C21Pm1A7aZitlI5Ni/2J6FFQN8i1Cvz3kHABAAbw93v/NlvKdVOqz7CCWz/3iv/JplRSEEZ83XION15ovw==}
    engines: {node: '>=6'}

  ansi-escapes@7.3.0:
    resolution: {integrity: sha512-BvU8nYgGQBxcmMuEeUEmNTvrMVjJNSH7RgW24vXexN4Ven6qCvy4TntnvlnwnMLTVlcRQQdbRY8NKnaIoeWDNg==}
    engines: {node: '>=18'}

  ansi-regex@5.0.1:
    resolution: {integrity: sha512-quJQXlTSUGL2LH9SUXo8VwsY4soanhgo6LNSm84E1LBcE8s3O0wpdiRzyR9z/ZZJMlMWv37qOOb9pdJlMUEKFQ==}
    engines: {node: '>=8'}

  ansi-regex@6.6.0:
    resolution: {integrity: sha512-XZ5apbzreCbXSKwPjJstu8R0zOi247w3XYwWxtwBXgpZrCyc1Ka7p9/xY0A9/diMewmHbEKz+FIraWaEWjlN5g==}
    engines: {node: '>=12'}

  ansi-styles@4.3.0:
    resolution: {integrity: sha512-zbB9rCJAT1rbjiVDb2hqKFHNYLxgtk8NURxZ3IZwD3F6NtxbXZQCnnSi1Lkx+IDohdPlFp222wVALIheZJQSEg==}
    engines: {node: '>=8'}

  any-promise@1.3.0:
    resolution: {integrity: sha512-7UvmKalWRt1wgjL1RrGxoSJW/0QZFIegpeGvZG9kjp8vrRu55XTHbwnqq2GpXm9uLbcuhxm3IqX9OB4MZR1b2A==}

  argparse@1.0.10:
    resolution: {integrity: sha512-o5Roy6tNG4SL/FOkCAN6RzjiakZS25RLYFrcMttJqbdd8BWrnA+fGz57iN5Pb06pvBGvl5gQ0B48dJlslXvoTg==}

  argparse@2.0.1:
    resolution: {integrity: sha512-8+9WqebbFzpX9OR+Wa6O29asIogeRMzcGtAINdpMHHyAg10f05aSFVBbcEqGf/PXw1EjAZ+q2/bEBg3DvurK3Q==}

  array-union@2.1.0:
    resolution: {integrity: sha512-HGyxoOTYUyCM6stUe6EJgnd4EoewAI7zMdfqO+kGjnlZmBDz/cR5pf8r/cR4Wq60sL/p0IkcjUEEPwS3GFrIyw==}
    engines: {node: '>=8'}

  arrayify-stream@2.0.1:
    resolution: {integrity: sha512-z8fB6PtmnewQpFB53piS2d1KlUi3BPMICH2h7leCOUXpQcwvZ4GbHHSpdKoUrgLMR6b4Qan/uDe1St3Ao3yIHg==}

  assertion-error@2.0.1:
    resolution: {integrity: sha512-Izi8RQcffqCeNVgFigKli1ssklIbpHnCYc6AknXGYoB6grJqyeby7jv12JUQgmTAnIDnbck1uxksT4dzN3PWBA==}
    engines: {node: '>=12'}

  async-function@1.0.0:
    resolution: {integrity: sha512-hsU18Ae8CDTR6Kgu9DYf0EbCr/a5iGL0rytQDobUcdpYOKokk8LEjVphnXkDkgpi0wYVsqrXuP0bZxJaTqdgoA==}
    engines: {node: '>= 0.4'}

  async-generator-function@1.0.0:
    resolution: {integrity: sha512-+NAXNqgCrB95ya4Sr66i1CL2hqLVckAk7xwRYWdcm39/ELQ6YNn1aw5r0bdQtqNZgQpEWzc5yc/igXc7aL5SLA==}
    engines: {node: '>= 0.4'}

  async-lock@1.5.0:
    resolution: {integrity: sha512-JgULma1mWaHlyJ67lvicyel5Cq+k55bXafE0gyvJBdHkH0vdE/IGGDF1glNyRInisNS6pZL2oho96S6Hw68kfQ==}

  async@3.2.6:
    resolution: {integrity: sha512-htCUDlxyyCLMgaM3xXg0C0LW2xqfuQ6p05pCEIsXuyQ+a1koYKTuBMzRNwmybfLgvJDMd0r1LTn4+E0Ti6C2AA==}

  asynciterator@3.10.0:
    resolution: {integrity: sha512-eDOBoUf2m+4ht0ETVn2SCfuBIZZ6UWyyQbP++LRPKoK7PmrCQq37pJ6vRvyef4o1Pn+CwWnzMlkXxGdh/krVIw==}

  asyncjoin@1.2.5:
    resolution: {integrity: sha512-zOiIPVKNo1S1YvpCUkGTn4VehJEiinG2WUNsr85fhrna/UlqJrbdfZ9RQfvCkehUU2zDXj+QX3PWSd9oq3+Plg==}

  balanced-match@1.0.2:
    resolution: {integrity: sha512-3oSeUO0TMV67hN1AmbXsK4yaqU7tjiHlbxRDZOpH0KW9+CeX4bRAaX0Anxt0tx2MrpRpWwQaPwIlISEJhYU5Pw==}

  balanced-match@4.0.4:
    resolution: {integrity: sha512-BLrgEcRTwX2o6gGxGOCNyMvGSp35YofuYzw9h1IMTRmKqttAZZVU67bdb9Pr2vUHA8+j3i2tJfjO6C6+4myGTA==}
    engines: {node: 18 || 20 || >=22}

  base64-js@1.5.1:
    resolution: {integrity: sha512-AKpaYlHn8t4SVbOHCy+b5+KKgvR4vrsD8vbvrbiQJps7fKDTkjkDry6ji0rUJjC0kzbNePLwzxq8iypo41qeWA==}

  bcryptjs@2.4.3:
    resolution: {integrity: sha512-V/Hy/X9Vt7f3BbPJEi8BdVFMByHi+jNXrYkW3huaybV/kQ0KJg0Y6PkEMbn+zeT+i+SiKZ/HMqJGIIt4LZDqNQ==}

  better-path-resolve@1.0.0:
    resolution: {integrity: sha512-pbnl5XzGBdrFU/wT4jqmJVPn2B6UHPBOhzMQkY/SPUPB6QtUXtmBHBIwCbXJol93mOpGMnQyP/+BB19q04xj7g==}
    engines: {node: '>=4'}

  bignumber.js@11.1.5:
    resolution: {integrity: sha512-6WmzCNtUnfKpbozq+hOgWaZMMzORmYBwF1xZScyoIX3QRYWeKTtxxwDOW5tIz7C9BdjkIYHGTcelCLkXg0mndw==}

  bignumber.js@9.3.1:
    resolution: {integrity: sha512-Ko0uX15oIUS7wJ3Rb30Fs6SkVbLmPBAKdlm7q9+ak9bbIeFf0MwuBsQV6z7+X768/cHsfg+WlysDWJcmthjsjQ==}

  brace-expansion@1.1.22:
    resolution: {integrity: sha512-CKLDTuSsN0+r1ThM0WkzzBI7dnPI6xEGfa/JnVYIK9JNBA1N1NyPwXVHor//NKD/y3sDxp764sZdLhFK7pH8XQ==}

  brace-expansion@2.1.8:
    resolution: {integrity: sha512-BnlDzDYQoplTsZSvPi86CNzmbcb07X8ufR8fk1zivaiEJlXJkiq1MQyDCVmlWcsWbj6aWXqHnrwwevbrm/Saig==}

  brace-expansion@5.1.6:
    resolution: {integrity: sha512-5lEFQ+l0ycwynRkc7f9Cny32Pe2tmBvE2G7qtlXR+bFo270j9N0v5pUDuJQDzbzFPwVjEEijs70FMeAnv4bsSw==}
    engines: {node: 20 || >=22}

  braces@3.0.3:
    resolution: {integrity: sha512-yQbXgO/OSZVD2IsiLlro+7Hf6Q18EJrKSEsdoMzKePKXct3gvD8oLcOQdIzGupr5Fj+EDe8gO/lxc1BzfMpxvA==}
    engines: {node: '>=8'}

  buffer@6.0.3:
    resolution: {integrity: sha512-FTiCpNxtwiZZHEZbcbTIcZjERVICn9yq/pDFkTl95/AxzD1naBctN7YO68riM/gLSDY7sdrMby8hofADYuuqOA==}

  bytes@3.1.2:
    resolution: {integrity: sha512-/Nf7TyzTx6S3yRJObOAV7956r8cr2+Oj8AC5dt8wSP3BQAoeX58NoHyCU8P8zGkNXStjTSi6fzO6F0pBdcYbEg==}
    engines: {node: '>= 0.8'}

  cache-content-type@1.0.1:
    resolution: {integrity: sha512-IKufZ1o4Ut42YUrZSo8+qnMTrFuKkvyoLXUywKz9GJ5BrhOFGhLdkx9sG4KAnVvbY6kEcSFjLQul+DVmBm2bgA==}
    engines: {node: '>= 6.0.0'}

  cacheable-lookup@7.0.0:
    resolution: {integrity: sha512-+qJyx4xiKra8mZrcwhjMRMUhD5NR1R8esPkzIYxX96JiecFoxAXFuz/GpR3+ev4PE1WamHip78wV0vcmPQtp8w==}
    engines: {node: '>=14.16'}

  cacheable-request@10.2.14:
    resolution: {integrity: sha512-zkDT5WAF4hSSoUgyfg5tFIxz8XQK+25W/TLVojJTMKBaxevLBBtLxgqguAuVQB8PVW79FVjHcU+GJ9tVbDZ9mQ==}
    engines: {node: '>=14.16'}

  cacheable@2.5.0:
    resolution: {integrity: sha512-60cyAOytib/OzBw1JNSoSV/boK1AtHryDIjvVBk7XbN4ugfkM3+Sry7fEjNgPMGgOjuaZPAp8ruZ0Cxafwyq9g==}

  call-bind-apply-helpers@1.0.2:
    resolution: {integrity: sha512-Sp1ablJ0ivDkSzjcaJdxEunN5/XvksFJ2sMBFfq6x0ryhQV/2b/KwFe21cMpmHtPOSij8K99/wSfoEuTObmuMQ==}
    engines: {node: '>= 0.4'}

  call-bound@1.0.4:
    resolution: {integrity: sha512-+ys997U96po4Kx/ABpBCqhA9EuxJaQWDQg7295H4hBphv3IZg0boBKuwYpt4YXp6MZ5AmZQnU/tyMTlRpaSejg==}
    engines: {node: '>= 0.4'}

  callsites@3.1.0:
    resolution: {integrity: sha512-P8BjAsXvZS+VIDUI11hHCQEv74YT67YUi5JJFNWIqL235sBmjX4+qx9Muvls5ivyNENctx46xQLQ3aTuE7ssaQ==}
    engines: {node: '>=6'}

  canonicalize@1.0.8:
    resolution: {integrity: sha512-0CNTVCLZggSh7bc5VkX5WWPWO+cyZbNd07IHIsSXLia/eAq+r836hgk+8BKoEh7949Mda87VUOitx5OddVj64A==}

  canonicalize@2.1.0:
    resolution: {integrity: sha512-F705O3xrsUtgt98j7leetNhTWPe+5S72rlL5O4jA1pKqBVQ/dT1O1D6PFxmSXvc0SUOinWS57DKx0I3CHrXJHQ==}
    hasBin: true

  chai@6.3.0:
    resolution: {integrity: sha512-XWAtwJ6OHO+tj0EKCs0Y2UamnyOxseZWltU4x2U2wh8g4AigdjwvtUjvLP2tqkA/avxHEtzxNaqGq/YGNwckKg==}
    engines: {node: '>=18'}

  chalk@4.1.2:
    resolution: {integrity: sha512-oKnbhFyRIXpUuez8iBMmyEa4nbj4IOQyuhc/wy9kY7/WVPcwIO9VA668Pu8RkO7+0G76SLROeyw9CpQ061i4mA==}
    engines: {node: '>=10'}

  chalk@5.6.2:
    resolution: {integrity: sha512-7NzBL0rN6fMUW+f7A6Io4h40qQlG+xGmtMxfbnH/K7TAtt8JQWVQK+6g0UXKMeVJoyV5EkkNsErQ8pVD3bLHbA==}
    engines: {node: ^12.17.0 || ^14.13 || >=16.0.0}

  char-regex@1.0.2:
    resolution: {integrity: sha512-kWWXztvZ5SBQV+eRgKFeh8q5sLuZY2+8WUIzlxWVTg+oGwY14qylx1KbKzHd8P6ZYkAg0xyIDU9JMHhyJMZ1jw==}
    engines: {node: '>=10'}

  chardet@2.2.0:
    resolution: {integrity: sha512-rddelWYNPRrXq6PtNEN2S3f6t9ILzvqaN5pVgi4kqt9jHQaXIial9PznB5iSPVlQSLNaaH22ItWz3EJtQ10+OA==}

  cjs-module-lexer@1.4.3:
    resolution: {integrity: sha512-9z8TZaGM1pfswYeXrUpzPrkx8UnWYdhJclsiYMm6x/w5+nN+8Tf/LnAgfLGQCm59qAOxU8WwHEq2vNwF6i4j+Q==}

  cli-highlight@2.1.11:
    resolution: {integrity: sha512-9KDcoEVwyUXrjcJNvHD0NFc/hiwe/WPVYIleQh2O1N2Zro5gWJZ/K+3DGn8w8P/F6FxOgzyC5bxDyHIgCSPhGg==}
    engines: {node: '>=8.0.0', npm: '>=5.0.0'}
    hasBin: true

  cli-table3@0.6.5:
    resolution: {integrity: sha512-+W/5efTR7y5HRD7gACw9yQjqMVvEMLBHmboM/kPWam+H+Hmyrgjh6YncVKK122YZkXrLudzTuAukUw9FnMf7IQ==}
    engines: {node: 10.* || >= 12.*}

  cliui@7.0.4:
    resolution: {integrity: sha512-OcRE68cOsVMXp1Yvonl/fzkQOyjLSu/8bhPDfQt0e0/Eb283TKP20Fs2MqoPsr9SwA595rRCA+QMzYc9nBP+JQ==}

  cliui@8.0.1:
    resolution: {integrity: sha512-BSeNnyus75C4//NQ9gQt1/csTXyo/8Sb+afLAkzAptFuMsod9HFokGNudZpi/oQV73hnVK+sR+5PVRMd+Dr7YQ==}
    engines: {node: '>=12'}

  clownface@1.5.1:
    resolution: {integrity: sha512-Ko8N/UFsnhEGmPlyE1bUFhbRhVgDbxqlIjcqxtLysc4dWaY0A7iCdg3savhAxs7Lheb7FCygIyRh7ADYZWVIng==}

  clownface@2.0.3:
    resolution: {integrity: sha512-E76TBJ7CgU9+/5paSAvuNdMO+fzFThnvRVtidosktYppYkXM8V7tid8Ezzo8S1OmoWxKUam3yfkZlfCid4OiJQ==}

  cluster-key-slot@1.1.1:
    resolution: {integrity: sha512-rwHwUfXL40Chm1r08yrhU3qpUvdVlgkKNeyeGPOxnW8/SyVDvgRaed/Uz54AqWNaTCAThlj6QAs3TZcKI0xDEw==}
    engines: {node: '>=0.10.0'}

  co@4.6.0:
    resolution: {integrity: sha512-QVb0dM5HvG+uaxitm8wONl7jltx8dqhfU33DcqtOZcLSVIKSDDLDi7+0LbAKiyI8hD9u42m2YxXSkMGWThaecQ==}
    engines: {iojs: '>= 1.0.0', node: '>= 0.12.0'}

  color-convert@2.0.1:
    resolution: {integrity: sha512-RRECPsj7iu/xb5oKYcsFHSppFNnsj/52OVTRKb4zP5onXwVF3zVmmToNcOfGC+CRDpfK/U584fMg38ZHCaElKQ==}
    engines: {node: '>=7.0.0'}

  color-convert@3.1.3:
    resolution: {integrity: sha512-fasDH2ont2GqF5HpyO4w0+BcewlhHEZOFn9c1ckZdHpJ56Qb7MHhH/IcJZbBGgvdtwdwNbLvxiBEdg336iA9Sg==}
    engines: {node: '>=14.6'}

  color-name@1.1.4:
    resolution: {integrity: sha512-dOy+3AuW3a2wNbZHIuMZpTcgjGuLU/uBL/ubcZF9OXbDo8ff4O8yVp5Bf0efS8uEoYo5q4Fx7dY9OgQGXgAsQA==}

  color-name@2.1.1:
    resolution: {integrity: sha512-p2FdgwVx1a9yWBHP2wI0VgShkDpgN4kZISkxdNipGBJWpa5G6b04OINlVWCyJj0JmfvcPrgqt95E9k8yvaOJFg==}
    engines: {node: '>=12.20'}

  color-string@2.1.4:
    resolution: {integrity: sha512-Bb6Cq8oq0IjDOe8wJmi4JeNn763Xs9cfrBcaylK1tPypWzyoy2G3l90v9k64kjphl/ZJjPIShFztenRomi8WTg==}
    engines: {node: '>=18'}

  color@5.0.3:
    resolution: {integrity: sha512-ezmVcLR3xAVp8kYOm4GS45ZLLgIE6SPAFoduLr6hTDajwb3KZ2F46gulK3XpcwRFb5KKGCSezCBAY4Dw4HsyXA==}
    engines: {node: '>=18'}

  commander@10.0.1:
    resolution: {integrity: sha512-y4Mg2tXshplEbSGzx7amzPwKKOCGuoSRP/CjEdwwk0FOGlUbq6lKuoyDZTNZkmxHdJtp54hdfY/JUrdL7Xfdug==}
    engines: {node: '>=14'}

  commander@14.0.3:
    resolution: {integrity: sha512-H+y0Jo/T1RZ9qPP4Eh1pkcQcLRglraJaSLoyOtHxu6AapkjWVCy2Sit1QQ4x3Dng8qDlSsZEet7g5Pq06MvTgw==}
    engines: {node: '>=20'}

  componentsjs@5.5.1:
    resolution: {integrity: sha512-hmqq+ZUa98t9CoeWPGwE14I18aXQFAt66HRd8DaZCNggcSr82vhlyrjeXX0JAUMgr2MyQzwKstkv4INRAREguA==}
    hasBin: true

  componentsjs@6.4.0:
    resolution: {integrity: sha512-H3AmzWARyQB5V/XJ7brjnFVfqywedjVFX3n528GKjEpQvNY4HXu5CBOAWDADjeSC42cufVc7C+J+cGTsgeKRzg==}
    hasBin: true

  concat-map@0.0.1:
    resolution: {integrity: sha512-/Srv4dswyQNBfohGpz9o6Yb3Gz3SrUDqBH5rTuhGR7ahtlbYKnVxw2bCFMRljaA7EXHaXZ8wsHdodFvbkhKmqg==}

  content-disposition@0.5.4:
    resolution: {integrity: sha512-FveZTNuGw04cxlAiWbzi6zTAL/lhehaWbTtgluJh4/E95DqMwTmha3KZN1aAWA8cFIhHzMZUvLevkw5Rqk+tSQ==}
    engines: {node: '>= 0.6'}

  content-type@1.0.5:
    resolution: {integrity: sha512-nTjqfcBFEipKdXCv4YDQWCfmcLZKm81ldF0pAopTvyrFGVbcR6P/VAAd5G7N+0tTr8QqiU0tFadD6FK4NtJwOA==}
    engines: {node: '>= 0.6'}

  convert-source-map@2.0.0:
    resolution: {integrity: sha512-Kvp459HrV2FEJ1CAsi1Ku+MY3kasH19TFykTz2xWmMeq6bk2NU3XXvfJ+Q61m0xktWwt+1HSYf3JZsTms3aRJg==}

  cookie@0.7.2:
    resolution: {integrity: sha512-yki5XnKuf750l50uGTllt6kKILY4nQ1eNIQatoXEByZ5dWgnKqbnqmTrBE5B4N7lrMJKQ2ytWMiTO2o0v6Ew/w==}
    engines: {node: '>= 0.6'}

  cookies@0.9.2:
    resolution: {integrity: sha512-8BIbcC6tPZMv2/PD4PrB3CtKks7LmAWhA7FRZK/6/b/WJ2RUz00KCga7gq50S4/RhZ22kxefRFGgsuts0v3eoA==}
    engines: {node: '>= 0.8'}

  cors@2.8.6:
    resolution: {integrity: sha512-tJtZBBHA6vjIAaF6EnIaq6laBBP9aq/Y3ouVJjEfoHbRBcHBAHYcMh/w8LDrk2PvIMMq8gmopa5D4V8RmbrxGw==}
    engines: {node: '>= 0.10'}

  cross-fetch@3.2.0:
    resolution: {integrity: sha512-Q+xVJLoGOeIMXZmbUK4HYk+69cQH6LudR0Vu/pRm2YlU/hDV9CiS0gKUMaWY5f2NeUH9C1nV3bsTlCo0FsTV1Q==}

  cross-fetch@4.1.0:
    resolution: {integrity: sha512-uKm5PU+MHTootlWEY+mZ4vvXoCn4fLQxT9dSc1sXVMSFkINTJVN8cAQROpwcKm8bJ/c7rgZVIBWzH5T78sNZZw==}

  cross-spawn@7.1.2:
    resolution: {integrity: sha512-8BPK2r+sKWC8sDinRwLwrFMq2lXTBBwzYYEB9LiCznfMurOi4FOvQflq3XOLGG+HPdMSVpe+k/s96+AtDEOgPg==}
    engines: {node: '>= 8'}

  csstype@3.2.4:
    resolution: {integrity: sha512-PoKaoPzQapnEoqUSnHx1u6W6ku8CVEgKsnpmmzU3m1nwkidpPBQ8V/Zq2+bWNrsOKoKLwTGdbx6xF7BXP1zLVQ==}

  debug@4.4.3:
    resolution: {integrity: sha512-RGwwWnwQvkVfavKVt22FGLw+xYSdzARwm0ru6DhTVA3umU5hZc28V3kO4stgYryrTlLpuvgI9GiijltAjNbcqA==}
    engines: {node: '>=6.0'}
    peerDependencies:
      supports-color: '*'
    peerDependenciesMeta:
      supports-color:
        optional: true

  decompress-response@6.0.0:
    resolution: {integrity: sha512-aW35yZM6Bb/4oJlZncMH2LCoZtJXTRxES17vE3hoRiowU2kWHaJKFkSBDnDR+cm9J+9QhXmREyIfv0pji9ejCQ==}
    engines: {node: '>=10'}

  deep-equal@1.0.1:
    resolution: {integrity: sha512-bHtC0iYvWhyaTzvV3CZgPeZQqCOBGyGsVV7v4eevpdkLHfiSrXUdBG+qAuSz4RI70sszvjQ1QSZ98An1yNwpSw==}

  deep-is@0.1.4:
    resolution: {integrity: sha512-oIPzksmTg4/MriiaYGO+okXDT7ztn/w3Eptv/+gSIdMdKsJo0u4CfYNFJPy+4SKMuCqGw2wxnA+URMg3t8a/bQ==}

  defer-to-connect@2.0.1:
    resolution: {integrity: sha512-4tvttepXG1VaYGrRibk5EwJd1t4udunSOVMdLSAL6mId1ix438oPwPZMALY41FCijukO1L0twNcGsdzS7dHgDg==}
    engines: {node: '>=10'}

  delegates@1.0.0:
    resolution: {integrity: sha512-bd2L678uiWATM6m5Z1VzNCErI3jiGzt6HGY8OVICs40JQq/HALfbyNJmp0UDakEY4pMMaN0Ly5om/B1VI/+xfQ==}

  denque@2.1.0:
    resolution: {integrity: sha512-HVQE3AAb/pxF8fQAoiqpvg9i3evqug3hoiwakOyZAwJm+6vZehbkYXZ0l4JxS+I3QxM97v5aaRNhj8v5oBhekw==}
    engines: {node: '>=0.10'}

  depd@1.1.2:
    resolution: {integrity: sha512-7emPTl6Dpo6JRXOXjLRxck+FlLRX5847cLKEn00PLAgc3g2hTZZgr+e4c2v6QpSmLeFP3n5yUo7ft6avBK/5jQ==}
    engines: {node: '>= 0.6'}

  depd@2.0.0:
    resolution: {integrity: sha512-g7nH6P6dyDioJogAAGprGpCtVImJhpPk/roCzdb3fIh61/s/nPsfR6onyMwkCAR/OlC3yBC0lESvUoQEAssIrw==}
    engines: {node: '>= 0.8'}

  dependency-cruiser@17.3.9:
    resolution: {integrity: sha512-LwaotlB9bZ8zhdFGGYf/g2oYkYj7YNxlqx1btL/XIYGob/aKRArsSwkLKo+ZrHiegsEArQVg4ZQ3NhAh8uk+hg==}
    engines: {node: ^20.12||^22||>=24}
    hasBin: true

  destroy@1.2.0:
    resolution: {integrity: sha512-2sJGJTaXIIaR1w4iJSNoN0hnMY7Gpc/n8D4qSCJw8QqFWXf7cuAgnEHxBpweaVcPevC2l3KpjYCx3NypQQgaJg==}
    engines: {node: '>= 0.8', npm: 1.2.8000 || >= 1.4.16}

  detect-indent@6.1.0:
    resolution: {integrity: sha512-reYkTUJAZb9gUuZ2RvVCNhVHdg62RHnJ7WJl8ftMi4diZ6NWlciOzQN88pUhSELEwflJht4oQDv0F0BMlwaYtA==}
    engines: {node: '>=8'}

  detect-libc@2.1.2:
    resolution: {integrity: sha512-Btj2BOOO83o3WyH59e8MgXsxEQVcarkUOpEYrubB0urwnN10yQ364rsiByU11nZlqWYZm05i/of7io4mzihBtQ==}
    engines: {node: '>=8'}

  diff@8.0.4:
    resolution: {integrity: sha512-DPi0FmjiSU5EvQV0++GFDOJ9ASQUVFh5kD+OzOnYdi7n3Wpm9hWWGfB/O2blfHcMVTL5WkQXSnRiK9makhrcnw==}
    engines: {node: '>=0.3.1'}

  diff@9.0.0:
    resolution: {integrity: sha512-svtcdpS8CgJyqAjEQIXdb3OjhFVVYjzGAPO8WGCmRbrml64SPw/jJD4GoE98aR7r25A0XcgrK3F02yw9R/vhQw==}
    engines: {node: '>=0.3.1'}

  dir-glob@3.0.1:
    resolution: {integrity: sha512-WkrWp9GR4KXfKGYzOLmTuGVi1UWFfws377n9cc55/tb6DuqyF6pcQ5AbiHEshaDpY9v6oaSr2XCDidGmMwdzIA==}
    engines: {node: '>=8'}

  dom-serializer@2.0.0:
    resolution: {integrity: sha512-wIkAryiqt/nV5EQKqQpo3SToSOV9J0DnbJqwK7Wv/Trc92zIAYZ4FlMu+JPFW1DfGFt81ZTCGgDEabffXeLyJg==}

  domelementtype@2.3.0:
    resolution: {integrity: sha512-OLETBj6w0OsagBwdXnPdN0cnMfF9opN69co+7ZrbfPGrdpPVNBUj02spi6B1N7wChLQiPn4CSH/zJvXw56gmHw==}

  domhandler@5.0.3:
    resolution: {integrity: sha512-cgwlv/1iFQiFnU96XXgROh8xTeetsnJiDsTc7TYCLFd9+/WNkIqPTxiM/8pSd8VIrhXGTf1Ny1q1hquVqDJB5w==}
    engines: {node: '>= 4'}

  domutils@3.2.2:
    resolution: {integrity: sha512-6kZKyUajlDuqlHKVX1w7gyslj9MPIXzIFiz/rGu35uC1wMi+kMhQwGhl4lt9unC9Vb9INnY9Z3/ZA3+FhASLaw==}

  dunder-proto@1.0.1:
    resolution: {integrity: sha512-KIN/nDJBQRcXw0MLVhZE9iQHmG68qAVIBg9CqmUYjmQIhgij9U5MFvrqkUL5FbtyyzZuOeOt0zdeRe4UY7ct+A==}
    engines: {node: '>= 0.4'}

  editorconfig@3.0.2:
    resolution: {integrity: sha512-T0ix8GhtxyKVfUFEcvdNDt3YGqlwkFHbD4/5bgFUDgFmxhI/cSRAeJ87/Sz//Cq8Eam6JX/e23RkoFO71P7aAA==}
    engines: {node: '>=20'}
    hasBin: true

  ee-first@1.1.1:
    resolution: {integrity: sha512-WMwm9LhRUo+WUaRN+vRuETqG89IgZphVSNkdFgeb6sS/E4OrDIN7t48CAewSHXc6C8lefD8KKfr5vY61brQlow==}

  ejs@3.1.10:
    resolution: {integrity: sha512-UeJmFfOrAQS8OJWPZ4qtgHyWExa088/MtK5UEyoJGFH67cDEXkZSviOiKRCZ4Xij0zxI3JECgYs3oKx+AizQBA==}
    engines: {node: '>=0.10.0'}
    hasBin: true

  emoji-regex@8.0.0:
    resolution: {integrity: sha512-MSjYzcWNOA0ewAHpz0MxpYFvwg6yjy1NG3xteoqz644VCo/RPgnr1/GGt+ic3iJTzQ8Eu3TdM14SawnVUmGE6A==}

  emojilib@2.4.0:
    resolution: {integrity: sha512-5U0rVMU5Y2n2+ykNLQqMoqklN9ICBT/KsvC1Gz6vqHbz2AXXGkG+Pm5rMWk/8Vjrr/mY9985Hi8DYzn1F09Nyw==}

  enabled@2.0.0:
    resolution: {integrity: sha512-AKrN98kuwOzMIdAizXGI86UFBoo26CL21UM763y1h/GMSJ4/OHU9k2YlsmBpyScFo/wbLzWQJBMCW4+IO3/+OQ==}

  encodeurl@1.0.4:
    resolution: {integrity: sha512-ImAQpWtQZKdkUxvj9CMNzB8M4IGg0DkRTZzmOHqgVFrf71JDmUacbt+iKljfIpD2yHcxI+HR76d8bwvdvtSvGA==}
    engines: {node: '>= 0.8'}

  end-of-stream@1.4.5:
    resolution: {integrity: sha512-ooEGc6HP26xXq/N+GCGOT0JKCLDGrq2bQUZrQ7gyrJiZANJ/8YDTxTpQBXGMn+WbIQXNVpyWymm7KYVICQnyOg==}

  enhanced-resolve@5.20.0:
    resolution: {integrity: sha512-/ce7+jQ1PQ6rVXwe+jKEg5hW5ciicHwIQUagZkp6IufBoY3YDgdTTY1azVs0qoRgVmvsNB+rbjLJxDAeHHtwsQ==}
    engines: {node: '>=10.13.0'}

  enquirer@2.4.1:
    resolution: {integrity: sha512-rRqJg/6gd538VHvR3PSrdRBb/1Vy2YfzHqzvbhGIQpDRKIa4FgV/54b5Q1xYSxOOwKvjXweS26E0Q+nAMwp2pQ==}
    engines: {node: '>=8.6'}

  entities@4.5.0:
    resolution: {integrity: sha512-V0hjH4dGPh9Ao5p0MoRY6BVqtwCjhz6vI5LT8AJ55H+4g9/4vbHx1I54fS0XuclLhDHArPQCiMjDxjaL8fPxhw==}
    engines: {node: '>=0.12'}

  entities@7.0.1:
    resolution: {integrity: sha512-TWrgLOFUQTH994YUyl1yT4uyavY5nNB5muff+RtWaqNVCAK408b5ZnnbNAUEWLTCpum9w6arT70i1XdQ4UeOPA==}
    engines: {node: '>=0.12'}

  environment@1.1.0:
    resolution: {integrity: sha512-xUtoPkMggbz0MPyPiIWr1Kp4aeWJjDZ6SMvURhimjdZgsRuDplF5/s9hcgGhyXMhs+6vpnuoiZ2kFiu3FMnS8Q==}
    engines: {node: '>=18'}

  es-define-property@1.0.1:
    resolution: {integrity: sha512-e3nRfgfUZ4rNGL232gUgX06QNyyez04KdjFrF+LTRoOXmrOgFKDg4BCdsjW8EnT69eqdYGmRpJwiPVYNrCaW3g==}
    engines: {node: '>= 0.4'}

  es-errors@1.3.0:
    resolution: {integrity: sha512-Zf5H2Kxt2xjTvbJvP2ZWLEICxA6j+hAmMzIlypy4xcBg1vKVnx89Wy0GbS+kf5cwCVFFzdCFh2XSCFNULS6csw==}
    engines: {node: '>= 0.4'}

  es-module-lexer@2.3.2:
    resolution: {integrity: sha512-poHGpORABojJJucnV9KbOavETW8lBVnphkW77ER5/BQ5Fz7oXSoCNek7IH3vR5nRjdsEz926ibFYX8KtLQmdyw==}

  es-object-atoms@1.1.2:
    resolution: {integrity: sha512-HWcBoN6NileqtSydK2FqHbS/LoDd2pqrnQHLyJzBj4kOp/ky2MWMN694xOfkK8/SnUsW2DH7EfyVlydKCsm1Zw==}
    engines: {node: '>= 0.4'}

  esbuild@0.28.2:
    resolution: {integrity: sha512-HKVLS8dvII+xoKW9kmqxbRKrnWEXfJJr/FZhhJmiqIB0e053QNYFqOBouTMO/k5sID4MvCiUCvv8b9M4h32wIA==}
    engines: {node: '>=18'}
    hasBin: true

  escalade@3.2.0:
    resolution: {integrity: sha512-WUj2qlxaQtO4g6Pq5c29GTcWGDyd8itL8zTlipgECz3JesAiiOKotd8JU6otB3PACgG6xkJUyVhboMS+bje/jA==}
    engines: {node: '>=6'}

  escape-html@1.0.3:
    resolution: {integrity: sha512-NiSupZ4OeuGwr68lGIeym/ksIZMJodUGOSCZ/FSnTxcrekbvqrgdUxlJOMpijaKZVjAJrWrGs/6Jy8OMuyj9ow==}

  escape-string-regexp@4.0.0:
    resolution: {integrity: sha512-TtpcNJ3XAzx3Gq8sWRzJaVajRs0uVxA2YAkdb1jm2YkPz4G6egUFAyA3n5vtEIZefPk5Wa4UXbKuS5fKkJWdgA==}
    engines: {node: '>=10'}

  eslint-scope@8.4.0:
    resolution: {integrity: sha512-sNXOfKCn74rt8RICKMvJS7XKV/Xk9kA7DyJr8mJik3S7Cwgy3qlkkmyS2uQB3jiJg6VNdZd/pDBJu0nvG2NlTg==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  eslint-scope@9.1.3:
    resolution: {integrity: sha512-2xcpwhZm063GTeitwFjQM9AXfCFCNVJVMbvCmNbFs1H+Q8RTx/VkH3HvfvDmDAvg3xiThSTqZ7XcTMsLsHfitQ==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  eslint-visitor-keys@3.4.3:
    resolution: {integrity: sha512-wpc+LXeiyiisxPlEkUzU6svyS1frIO3Mgxj1fdy7Pm8Ygzguax2N3Fa/D/ag1WqbOprdI+uY6wMUl8/a2G+iag==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}

  eslint-visitor-keys@4.2.1:
    resolution: {integrity: sha512-Uhdk5sfqcee/9H/rCOJikYz67o0a2Tw2hGRPOG2Y1R2dg7brRe1uG0yaNQDHu+TO/uQPF/5eCapvYSmHUjt7JQ==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  eslint-visitor-keys@5.0.1:
    resolution: {integrity: sha512-tD40eHxA35h0PEIZNeIjkHoDR4YjjJp34biM0mDvplBe//mB+IHCqHDGV7pxF+7MklTvighcCPPZC7ynWyjdTA==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  eslint@10.17.0:
    resolution: {integrity: sha512-R1P81bAAOJ6qFbOHejCVcrTNSYJkXGLeCbl5Uv6nCUmJwZ5VhCMp/69aFerVxFLe2hfD14vudMFsI9JeLmoMgQ==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}
    hasBin: true
    peerDependencies:
      jiti: '*'
    peerDependenciesMeta:
      jiti:
        optional: true

  eslint@9.39.5:
    resolution: {integrity: sha512-DgZS62aPLXKlnxILS/AYCoRvHaZeXceIzlXPkkGGzJWSow1aEk0lbTlxUSlyjC8jcaKxAdOnTDz+o1JFSBsyjw==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    hasBin: true
    peerDependencies:
      jiti: '*'
    peerDependenciesMeta:
      jiti:
        optional: true

  espree@10.4.0:
    resolution: {integrity: sha512-j6PAQ2uUr79PZhBjP5C5fhl8e39FmRnOjsD5lGnWrFU8i2G776tBK7+nP8KuQUTTyAZUwfQqXAgrVH5MbH9CYQ==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}

  espree@11.2.0:
    resolution: {integrity: sha512-7p3DrVEIopW1B1avAGLuCSh1jubc01H2JHc8B4qqGblmg5gI9yumBgACjWo4JlIc04ufug4xJ3SQI8HkS/Rgzw==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  esprima@4.0.1:
    resolution: {integrity: sha512-eGuFFw7Upda+g4p+QHvnW0RyTX/SVeJBDM/gCtMARO0cLuT2HcEKnTPvhjV6aGeqrCB/sbNop0Kszm0jsaWU4A==}
    engines: {node: '>=4'}
    hasBin: true

  esquery@1.7.0:
    resolution: {integrity: sha512-Ap6G0WQwcU/LHsvLwON1fAQX9Zp0A2Y6Y/cJBl9r/JbW90Zyg4/zbG6zzKa2OTALELarYHmKu0GhpM5EO+7T0g==}
    engines: {node: '>=0.10'}

  esrecurse@4.3.0:
    resolution: {integrity: sha512-KmfKL3b6G+RXvP8N1vr3Tq1kL/oCFgn2NYXEtqP8/L3pKapUA4G8cFVaoF3SU323CD4XypR/ffioHmkti6/Tag==}
    engines: {node: '>=4.0'}

  estraverse@5.3.0:
    resolution: {integrity: sha512-MMdARuVEQziNTeJD8DgMqmhwR11BRQ/cBP+pLtYdSTnf3MIO8fFeiINEbX36ZdNlfU/7A9f3gUw49B3oQsvwBA==}
    engines: {node: '>=4.0'}

  estree-walker@2.0.2:
    resolution: {integrity: sha512-Rfkk/Mp/DL7JVje3u18FxFujQlTNR2q6QfMSMB7AvCBx91NGj/ba3kCfza0f6dVDbw7YlRf/nDrn7pQrCCyQ/w==}

  estree-walker@3.0.3:
    resolution: {integrity: sha512-7RUKfXgSMMkzt6ZuXmqapOurLGPPfgj6l9uRZ7lRGolvk0y2yocc35LdcxKC5PQZdn2DMqioAQ2NoWcrTKmm6g==}

  esutils@2.0.3:
    resolution: {integrity: sha512-kVscqXk4OCp68SZ0dkgEKVi6/8ij300KBWTJq32P/dYeWTSwK41WyTxalN1eRmA5Z9UU/LX9D7FWSmV9SAYx6g==}
    engines: {node: '>=0.10.0'}

  eta@3.5.0:
    resolution: {integrity: sha512-e3x3FBvGzeCIHhF+zhK8FZA2vC5uFn6b4HJjegUbIWrDb4mJ7JjTGMJY9VGIbRVpmSwHopNiaJibhjIr+HfLug==}
    engines: {node: '>=6.0.0'}

  event-emitter-promisify@1.1.0:
    resolution: {integrity: sha512-uyHG8gjwYGDlKoo0Txtx/u1HI1ubj0FK0rVqI4O0s1EymQm4iAEMbrS5B+XFlSaS8SZ3xzoKX+YHRZk8Nk/bXg==}

  event-target-shim@5.0.1:
    resolution: {integrity: sha512-i/2XbnSz/uxRCU6+NdVJgKWDTM427+MqYbkQzD321DuCQJUqOuJKIA0IM2+W2xtYHdKOmZ4dR6fExsd4SXL+WQ==}
    engines: {node: '>=6'}

  events@3.3.0:
    resolution: {integrity: sha512-mQw+2fkQbALzQ7V0MY0IqdnXNOeTtP4r0lN9z7AAawCXgqea7bDii20AYrIBrFd/Hx0M2Ocz6S111CaFkUcb0Q==}
    engines: {node: '>=0.8.x'}

  expect-type@1.4.0:
    resolution: {integrity: sha512-KfYbmpRm0VbLjEvVa9yGwCi9GI34xvi7A/HXYWQO65CSD2u3MczUJSuwXKFIxlGsgBQizV9q5J9NHj4VG0n+pA==}
    engines: {node: '>=12.0.0'}

  extendable-error@0.1.7:
    resolution: {integrity: sha512-UOiS2in6/Q0FK0R0q6UY9vYpQ21mr/Qn1KOnte7vsACuNJf514WvCCUHSRCPcgjPT2bAhNIJdlE6bVap1GKmeg==}

  fast-check@4.11.0:
    resolution: {integrity: sha512-V4Uc238rhQOdQlc+Gz7JG6SGBtrWnWL8d/6RyiBeCMcNKMhF6DZ0KkAVHJSyNV5r4lA0PmIpZ6iRpTVoz4qjoA==}
    engines: {node: '>=12.17.0'}

  fast-deep-equal@3.1.3:
    resolution: {integrity: sha512-f3qQ9oQy9j2AhBe/H9VC91wLmKBCCU/gDOnKNAYG5hswO7BLKj09Hc5HYNz9cGI++xlpDCIgDaitVs03ATR84Q==}

  fast-glob@3.3.3:
    resolution: {integrity: sha512-7MptL8U0cqcFdzIzwOTHoilX9x5BrNqye7Z/LuC7kCMRio1EMSyqRK3BEAUD7sXRq4iT4AzTVuZdhgQ2TCvYLg==}
    engines: {node: '>=8.6.0'}

  fast-json-stable-stringify@2.1.0:
    resolution: {integrity: sha512-lhd/wF+Lk98HZoTCtlVraHtfh5XYijIjalXck7saUtuanSDyLMxnHhSXEDJqHxD7msR8D0uCmqlkwjCV8xvwHw==}

  fast-levenshtein@2.0.6:
    resolution: {integrity: sha512-DCXu6Ifhqcks7TZKY3Hxp3y6qphY5SJZmrWMDrKcERSOXWQdMhU9Ig/PYrzyw/ul9jOIyh0N4M0tbC5hodg8dw==}

  fast-uri@3.1.9:
    resolution: {integrity: sha512-hS/0Wt3Ya043oKXs0sIxrMpKQITXhMLIrVAKKXi4gozGC9v7YRWVnXIZzjNPTO02M9BdxLCWqK1yRXgNziVyJQ==}

  fastq@1.20.5:
    resolution: {integrity: sha512-+dv5giXJKX0KDuv811PTv40wzmuwvan6gane0VJdtiThfHRFUzPIKp+Q9e1kT/oanUDCgj7ppIp8X2E2JWt8KQ==}

  fdir@6.5.0:
    resolution: {integrity: sha512-tIbYtZbucOs0BRGqPJkshJUYdL+SDH7dVM8gjy+ERp3WAUjLEFJE+02kanyHtwjWOnwrKYBiwAmM0p4kLJAnXg==}
    engines: {node: '>=12.0.0'}
    peerDependencies:
      picomatch: ^3 || ^4
    peerDependenciesMeta:
      picomatch:
        optional: true

  fecha@4.2.3:
    resolution: {integrity: sha512-OP2IUU6HeYKJi3i0z4A19kHMQoLVs4Hc+DPqqxI2h/DPZHTm/vjsfC6P0b4jCMy14XizLBqvndQ+UilD7707Jw==}

  fetch-sparql-endpoint@4.2.1:
    resolution: {integrity: sha512-nRaexc3QCO95bjESf4ngNQ1J+qNtVzxFGlPUopqOIVHm/j6IDhWg996kk7fBM98Mmo0uM9b6uiTbXmJHOrnqYA==}
    hasBin: true

  fetch-sparql-endpoint@6.2.0:
    resolution: {integrity: sha512-NDbTgK2dPcNA4P2mXVZDbwIA3DY2k2TpEF5+GmCsCNrIbAnAl938JU41SZ2sCSkBXvBoVvb2q5eJ0u7W4K5aog==}
    hasBin: true

  fflate@0.8.4:
    resolution: {integrity: sha512-31zLjOeUJqsPvFbeH42HtJbWsD1yuoqmx8qkBr34rC7FbWbN8R8wdFydoXLcT2zM+LjOdXZxUQ6e7lcub5vuoQ==}

  file-entry-cache@11.1.5:
    resolution: {integrity: sha512-+PFTHITI08JIGhnNpGNI8T8inUpgZfk3GNEqfT9R2zZV2iFXg3CvqzSl/uEhs7TSGujYRELEANyDvS8Fj7+S7Q==}

  file-entry-cache@8.0.0:
    resolution: {integrity: sha512-XXTUwCvisa5oacNGRP9SfNtYBNAMi+RPwBFmblZEF7N7swHYQS6/Zfk7SRwx4D5j3CH211YNRco1DEMNVfZCnQ==}
    engines: {node: '>=16.0.0'}

  filelist@1.0.6:
    resolution: {integrity: sha512-5giy2PkLYY1cP39p17Ech+2xlpTRL9HLspOfEgm0L6CwBXBTgsK5ou0JtzYuepxkaQ/tvhCFIJ5uXo0OrM2DxA==}

  fill-range@7.1.1:
    resolution: {integrity: sha512-YsGpe3WHLK8ZYi4tWDg2Jy3ebRz2rXowDxnld4bkQB00cc/1Zw9AWnC0i9ztDJitivtQvaI9KaLyKrc+hBW0yg==}
    engines: {node: '>=8'}

  find-up@4.1.0:
    resolution: {integrity: sha512-PpOwAdQ/YlXQ2vj8a3h8IipDuYRi3wceVQQGYWxNINccq40Anw7BlsEXCMbt1Zt+OLA6Fq9suIpIWD0OsnISlw==}
    engines: {node: '>=8'}

  find-up@5.0.0:
    resolution: {integrity: sha512-78/PXT1wlLLDgTzDs7sjq9hzz0vXD+zn+7wypEe4fXQxCmdmqfGsEPQxmiCSQI3ajFV91bVSsvNtrJRiW6nGng==}
    engines: {node: '>=10'}

  flat-cache@4.0.1:
    resolution: {integrity: sha512-f7ccFPK3SXFHpx15UIGyRJ/FJQctuKZ0zVuN3frBo4HnK3cay9VEW0R6yPYFHC0AgqhukPzKjq22t5DmAyqGyw==}
    engines: {node: '>=16'}

  flat-cache@6.1.23:
    resolution: {integrity: sha512-f++BY9pTk+983xK1FLzlLpmM0i0z+jHmx3QESGkURMXujQZz1k5wzwX6hjnQ8goaD0B+sYnDK1yZ6MTyZfUaqA==}

  flatted@3.6.1:
    resolution: {integrity: sha512-y+dSAAo8rcx1/R6Z3XbZkNN2bou7nx+EhemVqSpklBZdLCxJbtCG4WnuGXrDanpFht8umbN0+4BLlf8wtDoLhg==}

  fn.name@1.1.0:
    resolution: {integrity: sha512-GRnmB5gPyJpAhTQdSZTSp9uaPSvl09KoYcMQtsB9rQoOmzs9dH6ffeccH+Z+cv6P68Hu5bC6JjRh4Ah/mHSNRw==}

  form-data-encoder@2.1.4:
    resolution: {integrity: sha512-yDYSgNMraqvnxiEXO4hi88+YZxaHC6QKzb5N84iRCTDeRO7ZALpir/lVmf/uXUhnwUr2O4HU8s/n6x+yNjQkHw==}
    engines: {node: '>= 14.17'}

  fresh@0.5.2:
    resolution: {integrity: sha512-zJ2mQYM18rEFOudeV4GShTGIQ7RbzA7ozbU9I/XBpm7kqgMywgmylMwXHxZJmkVoYkna9d2pVXVXPdYTP9ej8Q==}
    engines: {node: '>= 0.6'}

  fs-extra@11.3.6:
    resolution: {integrity: sha512-w8ZNZr2mKIc7qeNaQ9AVPT1+iFaI+Avd4xudVOvdDJ8VytREi1Ft5Ih7hd9jjehod8vAM5GMsfQ/TpPf4EyoEA==}
    engines: {node: '>=14.14'}

  fs-extra@7.0.1:
    resolution: {integrity: sha512-YJDaCJZEnBmcbw13fvdAM9AwNOJwOzrE4pqMqBq5nFiEqXUqHwlK4B+3pUw6JNvfSPtX05xFHtYy/1ni01eGCw==}
    engines: {node: '>=6 <7 || >=8'}

  fs-extra@8.1.0:
    resolution: {integrity: sha512-yhlQgA6mnOJUKOsRUFsgJdQCvkKhcz8tlZG5HBQfReYZy46OwLcY+Zia0mtdHsOo9y/hP+CxMN0TU9QxoOtG4g==}
    engines: {node: '>=6 <7 || >=8'}

  fsevents@2.3.3:
    resolution: {integrity: sha512-5xoDfX+fL7faATnagmWPpbFtwh/R77WmMMqqHGS65C3vvB0YHrgF+B1YmZ3441tMj5n63k0212XNoJwzlhffQw==}
    engines: {node: ^8.16.0 || ^10.6.0 || >=11.0.0}
    os: [darwin]

  function-bind@1.1.2:
    resolution: {integrity: sha512-7XHNxH7qX9xG5mIwxkhumTox/MIRNcOgDrxWsMt2pAr23WHp6MrRlN7FBSFpCpr+oVO0F744iUgR82nJMfG2SA==}

  generator-function@2.0.1:
    resolution: {integrity: sha512-SFdFmIJi+ybC0vjlHN0ZGVGHc3lgE0DxPAT0djjVg+kjOnSqclqmj0KQ7ykTOLP6YxoqOvuAODGdcHJn+43q3g==}
    engines: {node: '>= 0.4'}

  get-caller-file@2.0.5:
    resolution: {integrity: sha512-DyFP3BM/3YHTQOCUL/w0OZHR0lpKeGrxotcHWcqNEdnltqFwXVfhEBQ94eIo34AfQpo0rGki4cyIiftY06h2Fg==}
    engines: {node: 6.* || 8.* || >= 10.*}

  get-intrinsic@1.3.1:
    resolution: {integrity: sha512-fk1ZVEeOX9hVZ6QzoBNEC55+Ucqg4sTVwrVuigZhuRPESVFpMyXnd3sbXvPOwp7Y9riVyANiqhEuRF0G1aVSeQ==}
    engines: {node: '>= 0.4'}

  get-proto@1.0.1:
    resolution: {integrity: sha512-sTSfBjoXBp89JvIKIefqw7U2CCebsc74kiY6awiGogKtoSGbgjYE/G/+l9sF3MWFPNc9IcoOC4ODfKHfxFmp0g==}
    engines: {node: '>= 0.4'}

  get-stream@6.0.1:
    resolution: {integrity: sha512-ts6Wi+2j3jQjqi70w5AlN8DFnkSwC+MqmxEzdEALB2qXZYV3X/b1CTfgPLGJNMeAWxdPfU8FO1ms3NUfaHCPYg==}
    engines: {node: '>=10'}

  glob-parent@5.1.2:
    resolution: {integrity: sha512-AOIgSQCepiJYwP3ARnGx+5VnTu2HBYdzbGP45eLw1vr3zB3vZLeyed1sC9hnbcOc9/SrMyM5RPQrkGz4aS9Zow==}
    engines: {node: '>= 6'}

  glob-parent@6.0.2:
    resolution: {integrity: sha512-XxwI8EOhVQgWp6iDL+3b0r86f4d6AX6zSU55HfB4ydCEuXLXc5FcYeOu+nnGftS4TEju/11rt4KJPTMgbfmv4A==}
    engines: {node: '>=10.13.0'}

  global-directory@4.0.1:
    resolution: {integrity: sha512-wHTUcDUoZ1H5/0iVqEudYW4/kAlN5cZ3j/bXn0Dpbizl9iaUVeWSHqiOjsgk6OW2bkLclbBjzewBz6weQ1zA2Q==}
    engines: {node: '>=18'}

  globals@14.0.0:
    resolution: {integrity: sha512-oahGvuMGQlPw/ivIYBjVSrWAfWLBeku5tpPE2fOPLi+WHffIWbuh2tCjhyQhTBPMf5E9jDEH4FOmTYgYwbKwtQ==}
    engines: {node: '>=18'}

  globby@11.1.0:
    resolution: {integrity: sha512-jhIXaOzy1sb8IyocaruWSn1TjmnBVs8Ayhcy83rmxNJ8q2uWKCAj3CnJY+KpGSXCueAPc0i05kVvVKtP1t9S3g==}
    engines: {node: '>=10'}

  gopd@1.2.0:
    resolution: {integrity: sha512-ZUKRh6/kUFoAiTAtTYPZJ3hw9wNxx+BIBOijnlG9PnrJsCcSjs1wyyD6vJpaYtgnzDrKYRSqf3OO6Rfa93xsRg==}
    engines: {node: '>= 0.4'}

  got@13.0.0:
    resolution: {integrity: sha512-XfBk1CxOOScDcMr9O1yKkNaQyy865NbYs+F7dr4H0LZMVgCj2Le59k6PqbNHoL5ToeaEQUYh6c6yMfVcc6SJxA==}
    engines: {node: '>=16'}

  graceful-fs@4.2.12:
    resolution: {integrity: sha512-iuyGF2E4oafQfPsRrG2wtY2ILupMhvtdrhzrxB+0VcjsPpSPttpfYdjnGFGsTi5MaJFjI1jOKHPQ6UTbTj9TAw==}

  graphql-to-sparql@3.0.1:
    resolution: {integrity: sha512-A+RwB99o66CUj+XuqtP/u3P7fGS/qF6P+/jhNl1BE/JZ2SCnkrODvV0LADuJeCDmPh45fDhq+GTDVoN1ZQHYFw==}
    hasBin: true

  graphql@15.11.0:
    resolution: {integrity: sha512-8k3CvZ3VafZpQhDOOY5/FD6/c9ixG2pUkYBLFOyjI9T5WMrN9AylRWPsPRpI5+PgKXXubTOv/qKWs80TGNOAxA==}
    engines: {node: '>= 10.x'}

  grapoi@1.3.0:
    resolution: {integrity: sha512-hV/rM/7a5MqzpdI7Zc0muQdD+njoOxMVjEf9U2Y79Uv/lfVNn68NZKU2MHlxlAKdkqEcAOBbQbBS1cdVHbfFoQ==}

  handlebars@4.7.10:
    resolution: {integrity: sha512-P5VJMVM7qgBn6vjXMw8WG9uVI+ncf2pi72j4de4yz5ZULLj2RGqLYaKOYGsgyrViQ0tePOVlN1tDCCXXtFqXKg==}
    engines: {node: '>=0.4.7'}
    hasBin: true

  has-flag@4.0.0:
    resolution: {integrity: sha512-EykJT/Q1KjTWctppgIAgfSO0tKVuZUjhgMr17kqTumMl6Afv3EISleU7qZUzoXDFTAHTDC4NOoG/ZxU3EvlMPQ==}
    engines: {node: '>=8'}

  has-symbols@1.1.0:
    resolution: {integrity: sha512-1cDNdwJ2Jaohmb3sg4OmKaMBwuC48sYni5HUw2DvsC8LjGTLK9h+eb1X6RyuOHe4hT0ULCW68iomhjUoKUqlPQ==}
    engines: {node: '>= 0.4'}

  has-tostringtag@1.0.2:
    resolution: {integrity: sha512-NqADB8VjPFLM2V0VvHUewwwsw0ZWBaIdgo+ieHtK3hasLz4qeCRjYcqfB6AQrBggRKppKF8L52/VqdVsO47Dlw==}
    engines: {node: '>= 0.4'}

  hash.js@1.1.7:
    resolution: {integrity: sha512-taOaskGt4z4SOANNseOviYDvjEJinIkRgmp7LbKP2YTTmVxWBl87s/uzK9r+44BclBSp2X7K1hqeNfz9JbBeXA==}

  hashery@1.5.1:
    resolution: {integrity: sha512-iZyKG96/JwPz1N55vj2Ie2vXbhu440zfUfJvSwEqEbeLluk7NnapfGqa7LH0mOsnDxTF85Mx8/dyR6HfqcbmbQ==}
    engines: {node: '>=20'}

  hasown@2.0.4:
    resolution: {integrity: sha512-T2UbfbBEF32wiepXIsMlTW9+dDYC6wMh/t/vYA4tuOMKqWz/n3vr1NFSxQiyP+zk2mXsoMA/i/7qV6LKut1t1A==}
    engines: {node: '>= 0.4'}

  highlight.js@10.7.3:
    resolution: {integrity: sha512-tzcUFauisWKNHaRkN4Wjl/ZA07gENAjFl3J/c480dprkGTg5EQstgaNFqBfUqCq54kZRIEcreTsAgF/m2quD7A==}

  hookified@1.15.1:
    resolution: {integrity: sha512-MvG/clsADq1GPM2KGo2nyfaWVyn9naPiXrqIe4jYjXNZQt238kWyOGrsyc/DmRAQ+Re6yeo6yX/yoNCG5KAEVg==}

  hookified@2.2.0:
    resolution: {integrity: sha512-p/LgFzRN5FeoD3DLS6bkUapeye6E4SI6yJs6KetENd18S+FBthqYq2amJUWpt5z0EQwwHemidjY5OqJGEKm5uA==}

  htmlparser2@10.1.0:
    resolution: {integrity: sha512-VTZkM9GWRAtEpveh7MSF6SjjrpNVNNVJfFup7xTY3UpFtm67foy9HDVXneLtFVt4pMz5kZtgNcvCniNFb1hlEQ==}

  htmlparser2@8.0.2:
    resolution: {integrity: sha512-GYdjWKDkbRLkZ5geuHs5NY1puJ+PXwP7+fHPRz06Eirsb9ugf6d8kkXav6ADhcODhFFPMIXyxkxSuMf3D6NCFA==}

  htmlparser2@9.1.0:
    resolution: {integrity: sha512-5zfg6mHUoaer/97TxnGpxmbR7zJtPwIYFMZ/H5ucTlPZhKvtum05yiPK3Mgai3a0DyVxv7qYqoweaEd2nrYQzQ==}

  http-assert@1.5.0:
    resolution: {integrity: sha512-uPpH7OKX4H25hBmU6G1jWNaqJGpTXxey+YOUizJUAgu0AjLUeC8D73hTrhvDS5D+GJN1DN1+hhc/eF/wpxtp0w==}
    engines: {node: '>= 0.8'}

  http-cache-semantics@4.3.0:
    resolution: {integrity: sha512-M5t5LlJpS1UHMjvwRQVdFHvPISGeLAxNcrWuJkeGh0KxsqCHZ1O3NXZU/8x7cD0BDcGW8kapxMKTvwlqrNkHkA==}

  http-errors@1.8.1:
    resolution: {integrity: sha512-Kpk9Sm7NmI+RHhnj6OIWDI1d6fIoFAtFt9RLaTMRlg/8w49juAStsrBgp0Dp4OdxdVbRIeKhtCUvoi/RuAhO4g==}
    engines: {node: '>= 0.6'}

  http-errors@2.0.1:
    resolution: {integrity: sha512-4FbRdAX+bSdmo4AUFuS0WNiPz8NgFt+r8ThgNWmlrjQjt1Q7ZR9+zTlce2859x4KSXrwIsaeTqDoKQmtP8pLmQ==}
    engines: {node: '>= 0.8'}

  http-link-header@1.1.4:
    resolution: {integrity: sha512-xT3GPW6/ZbGuw4UvwHqErSCEjNUlwbQJuZn9/q5U4WEKfp2kENVCAlousG1zLxHeaQ/ffOHUNpWamvkbBW0eNw==}
    engines: {node: '>=6.0.0'}

  http2-wrapper@2.2.4:
    resolution: {integrity: sha512-y5jx4isTOKEC5Hu1lswc+IxytGlqDmwF1qJtk9qIS8l1KVxuHO5g522UfmErt1H2pMcH/xq+KiFQUB8aVWIABA==}
    engines: {node: '>=10.19.0'}

  human-id@4.2.2:
    resolution: {integrity: sha512-Z+8unD6em/MJwyrkWQ2M3wygRGI1+MztbutiNwk1DCuEPXOZRWGjtcMPZYP1exY9iNZMhd7ZOSMQSo9WYtiQRw==}
    hasBin: true

  iconv-lite@0.7.3:
    resolution: {integrity: sha512-IKXpvIzjnC9XTAUbVBcMfGS0EPaIXtW6v+zr+RRp+hqULEpo0owZax6wyRwPOJbWbzjYspQwusTsfVr0ifh4uQ==}
    engines: {node: '>=0.10.0'}

  ieee754@1.2.1:
    resolution: {integrity: sha512-dcyqhDvX1C46lXZcVqCpK+FtMRQVdIMN6/Df5js2zouUsqG7I6sFxitIC+7KYK29KdXOLHdu9zL4sFnoVQnqaA==}

  ignore@5.3.2:
    resolution: {integrity: sha512-hsBTNUqQTDwkWtcdYI2i06Y/nUBEsNEDJKjWdigLvegy8kDuJAS8uRlpkkcQpyEXL0Z/pjDy5HBmMjRCJ2gq+g==}
    engines: {node: '>= 4'}

  ignore@7.0.18:
    resolution: {integrity: sha512-bI/oTzsM5+A0ZoAToYlhqkGAsbmxf8P2umUxhZXW12h2OzBYmy5BqRITFzd7FIzbS7fK15X4t6JmyzXgzdel+g==}
    engines: {node: '>= 4'}

  ignore@7.0.5:
    resolution: {integrity: sha512-Hs59xBNfUIunMFgWAbGX5cq6893IbWg4KnrjbYwX3tx0ztorVgTDA6B2sxf8ejHJ4wz8BqGUMYlnzNBer5NvGg==}
    engines: {node: '>= 4'}

  immutable@4.3.9:
    resolution: {integrity: sha512-ObHy4YN7ycwZOUCLI1/6svfyAFu7vL8RhAvVu/bh/RZW9EPlOyDaQ9jDQWCtdqzaXUjgXZCW1migtHE7YI7UGQ==}

  immutable@5.2.1:
    resolution: {integrity: sha512-CgXNM1BhKqpMjFHTyqQSk09OWqzHNJ/U4BdeBgXoBdR2DdgBdOSv131cO1/YMgzopqnka3B/i949UaMLEKUxOA==}

  import-fresh@3.3.1:
    resolution: {integrity: sha512-TR3KfrTZTYLPB6jUjfx6MF9WcWrHL9su5TObK4ZkYgBdWKPOFoSoQIdEuTuR82pmtxH2spWG9h6etwfr1pLBqQ==}
    engines: {node: '>=6'}

  import-lazy@4.0.0:
    resolution: {integrity: sha512-rKtvo6a868b5Hu3heneU+L4yEQ4jYKLtjpnPeUdK7h0yzXGmyBTypknlkCvHFBqfX9YlorEiMM6Dnq/5atfHkw==}
    engines: {node: '>=8'}

  imurmurhash@0.1.4:
    resolution: {integrity: sha512-JmXMZ6wuvDmLiHEml9ykzqO6lwFbof0GG4IkcGaENdCRDDmMVnny7s5HsIgHCbaq0w2MyPhDqkhTUgS2LU2PHA==}
    engines: {node: '>=0.8.19'}

  inherits@2.0.4:
    resolution: {integrity: sha512-k/vGaX4/Yla3WzyMCvTQOXYeIHvqOKtnqBduzTHpzpQZzAskKMhZ2K+EnBiSM9zGSoIFeMpXKxa4dYeZIQqewQ==}

  ini@4.1.1:
    resolution: {integrity: sha512-QQnnxNyfvmHFIsj7gkPcYymR8Jdw/o7mp5ZFihxn6h8Ci6fh3Dx4E1gPjpQEpIuPo9XVNY/ZUwh4BPMjGyL01g==}
    engines: {node: ^14.17.0 || ^16.13.0 || >=18.0.0}

  interpret@3.1.1:
    resolution: {integrity: sha512-6xwYfHbajpoF0xLW+iwLkhwgvLoZDfjYfoFNu8ftMoXINzwuymNLd9u/KmwtdT2GbR+/Cz66otEGEVVUHX9QLQ==}
    engines: {node: '>=10.13.0'}

  ioredis@5.11.1:
    resolution: {integrity: sha512-ehuGcf94bQXhfagULNXrJdfnWO38v070jxSx/qE87Kjzmu2fU7ro5EFAb+OPituLqgfyuQaym5DlrNydW2sJ9A==}
    engines: {node: '>=12.22.0'}

  is-core-module@2.19.0:
    resolution: {integrity: sha512-9RFA8t3DI4yJRmG7MC+rbUmT7pRwW+YdIUdHqSmXgsjNdFNRqqWmlZm8iVxqL6SvuGXFK+MUhGZVPa68KUbZHw==}
    engines: {node: '>= 0.4'}

  is-extglob@2.1.1:
    resolution: {integrity: sha512-SbKbANkN603Vi4jEZv49LeVJMn4yGwsbzZworEoyEiutsN3nJYdbO36zfhGJ6QEDpOZIFkDtnq5JRxmvl3jsoQ==}
    engines: {node: '>=0.10.0'}

  is-fullwidth-code-point@3.0.0:
    resolution: {integrity: sha512-zymm5+u+sCsSWyD9qNaejV3DFvhCKclKdizYaJUuHA83RLjb7nSuGnddCHGv0hk+KY7BMAlsWeK4Ueg6EV6XQg==}
    engines: {node: '>=8'}

  is-generator-function@1.1.2:
    resolution: {integrity: sha512-upqt1SkGkODW9tsGNG5mtXTXtECizwtS2kA161M+gJPc1xdb/Ax629af6YrTwcOeQHbewrPNlE5Dx7kzvXTizA==}
    engines: {node: '>= 0.4'}

  is-glob@4.0.3:
    resolution: {integrity: sha512-xelSayHH36ZgE7ZWhli7pW34hNbNl8Ojv5KVmkJD4hBdD3th8Tfk9vYasLM+mXWOZhFkgZfxhLSnrwRr4elSSg==}
    engines: {node: '>=0.10.0'}

  is-installed-globally@1.0.0:
    resolution: {integrity: sha512-K55T22lfpQ63N4KEN57jZUAaAYqYHEe8veb/TycJRk9DdSCLLcovXz/mL6mOnhQaZsQGwPhuFopdQIlqGSEjiQ==}
    engines: {node: '>=18'}

  is-number@7.0.0:
    resolution: {integrity: sha512-41Cifkg6e8TylSpdtTpeLVMqvSBEVzTttHvERD741+pnZ8ANv0004MRL43QKPDlK9cGvNp6NZWZUBlbGXYxxng==}
    engines: {node: '>=0.12.0'}

  is-path-inside@4.0.0:
    resolution: {integrity: sha512-lJJV/5dYS+RcL8uQdBDW9c9uWFLLBNRyFhnAKXw5tVqLlKZ4RMGZKv+YQ/IA3OhD+RpbJa1LLFM1FQPGyIXvOA==}
    engines: {node: '>=12'}

  is-regex@1.2.1:
    resolution: {integrity: sha512-MjYsKHO5O7mCsmRGxWcLWheFqN9DJ/2TmngvjKXihe6efViPqc274+Fx/4fYj/r03+ESvBdTXK0V6tA3rgez1g==}
    engines: {node: '>= 0.4'}

  is-stream@2.0.1:
    resolution: {integrity: sha512-hFoiJiTl63nn+kstHGBtewWSKnQLpyb155KHheA1l39uvtO9nWIop1p3udqPcUd/xbF1VLMO4n7OI6p7RbngDg==}
    engines: {node: '>=8'}

  is-subdir@1.2.0:
    resolution: {integrity: sha512-2AT6j+gXe/1ueqbW6fLZJiIw3F8iXGJtt0yDrZaBhAZEG1raiTxKWU+IPqMCzQAXOUCKdA4UDMgacKH25XG2Cw==}
    engines: {node: '>=4'}

  is-windows@1.0.2:
    resolution: {integrity: sha512-eXK1UInq2bPmjyX6e3VHIzMLobc4J94i4AWn+Hpq3OU5KkrRC96OAcR3PRJ/pGu6m8TRnBHP9dkXQVsT/COVIA==}
    engines: {node: '>=0.10.0'}

  isexe@2.0.0:
    resolution: {integrity: sha512-RHxMLp9lnKHGHRng9QFhRCMbYAcVpn69smSGcq3f36xjgVVWThj4qqLbTLlq7Ssj8B+fIQ1EuCEGI2lKsyQeIw==}

  iso8601-duration@2.2.0:
    resolution: {integrity: sha512-gyr8oFS2Xb/zaZOISDq91hAJn+KNR90iGQoKhnwhEDwswmcLsOkkICWnu19dS1I6FLhkKYmkB0llQ/3HttnM/A==}

  jake@10.9.4:
    resolution: {integrity: sha512-wpHYzhxiVQL+IV05BLE2Xn34zW1S223hvjtqk0+gsPrwd/8JNLXJgZZM/iPFsYc1xyphF+6M6EvdE5E9MBGkDA==}
    engines: {node: '>=10'}
    hasBin: true

  jju@1.4.0:
    resolution: {integrity: sha512-8wb9Yw966OSxApiCt0K3yNJL8pnNeIv+OEq2YMidz4FKP6nonSRoOXc80iXY4JaN2FC11B9qsNmDsm+ZOfMROA==}

  jose@4.15.9:
    resolution: {integrity: sha512-1vUQX+IdDMVPj4k8kOxgUqlcK518yluMuGZwqlr44FS1ppZB/5GWh4rZG89erpOBOJjU/OBsnCVFfapsRz6nEA==}

  jose@5.10.0:
    resolution: {integrity: sha512-s+3Al/p9g32Iq+oqXxkW//7jk2Vig6FF1CFqzVXoTUXt2qz89YWbL+OwS17NFYEvxC35n0FKeGO2LGYSxeM2Gg==}

  js-yaml@3.15.3:
    resolution: {integrity: sha512-QsPdBRWuIiRWy9ig+QjZEKaDTc89F1q8fvfiT2ZKPEm0iZbIxsL3zeivFQY0qyGNIartbFz2UEm8RGgMU5mVBQ==}
    hasBin: true

  js-yaml@4.3.3:
    resolution: {integrity: sha512-Ba8qCsNXxvfnGJyExbqwstn5IFwq8XC2HkzWmJasttDy0B+wDPhZ6CfwcSpSUcgjChic8VBPQG0yumFhofT0rQ==}
    hasBin: true

  jsesc@3.1.0:
    resolution: {integrity: sha512-/sM3dO2FOzXjKQhJuo0Q173wf2KOo8t4I8vHy6lF9poUp7bKT0/NHE8fPX23PwfhnykfqnC2xRxOnVw5XuGIaA==}
    engines: {node: '>=6'}
    hasBin: true

  json-buffer@3.0.1:
    resolution: {integrity: sha512-4bV5BfR2mqfQTJm+V5tPPdf+ZpuhiIvTuAB5g8kcrXOZpTT/QwwVRWBywX1ozr6lEuPdbHxwaJlm9G6mI2sfSQ==}

  json-schema-traverse@0.4.1:
    resolution: {integrity: sha512-xbbCH5dCYU5T8LcEhhuh7HJ88HXuW3qsI3Y0zOZFKfZEHcpWiHU/Jxzk629Brsab/mMiHQti9wMP+845RPe3Vg==}

  json-schema-traverse@1.0.0:
    resolution: {integrity: sha512-NM8/P9n3XjXhIZn1lLhkFaACTOURQXjWhV4BA/RnOv8xvgqtqpAX9IO4mRQxSx1Rlo4tqzeqb0sOlruaOy3dug==}

  json-stable-stringify-without-jsonify@1.0.1:
    resolution: {integrity: sha512-Bdboy+l7tA3OGW6FjyFHWkP5LuByj1Tk33Ljyq0axyzdk9//JSi2u3fP1QSmd1KNwq6VOKYGlAu87CisVir6Pw==}

  json5@2.2.3:
    resolution: {integrity: sha512-XmOWe7eyHYH14cLdVPoyg+GOH3rYX++KpzrylJwSW98t3Nk+U8XOl8FWKOgwtzdb8lXGf6zYwDUzeHMWfxasyg==}
    engines: {node: '>=6'}
    hasBin: true

  jsonfile@4.0.0:
    resolution: {integrity: sha512-m6F1R3z8jjlf2imQHS2Qez5sjKWQzbuuhuJ/FKYFRZvPE3PuHcSMVZzfsLhGVOkfd20obL5SWEBew5ShlquNxg==}

  jsonfile@6.2.1:
    resolution: {integrity: sha512-zwOTdL3rFQ/lRdBnntKVOX6k5cKJwEc1HdilT71BWEu7J41gXIB2MRp+vxduPSwZJPWBxEzv4yH1wYLJGUHX4Q==}

  jsonld-context-parser@2.4.0:
    resolution: {integrity: sha512-ZYOfvh525SdPd9ReYY58dxB3E2RUEU4DJ6ZibO8AitcowPeBH4L5rCAitE2om5G1P+HMEgYEYEr4EZKbVN4tpA==}
    hasBin: true

  jsonld-context-parser@3.1.1:
    resolution: {integrity: sha512-Tv3fZBo3t83Em3TB9s8+B2GoXiXTl8R0wzBekIZDSzmu6O/BaXZp2enr/YZ+5AIl5NBEYX/FTbwgFoXehQDqyA==}
    hasBin: true

  jsonld-streaming-parser@3.4.0:
    resolution: {integrity: sha512-897CloyQgQidfkB04dLM5XaAXVX/cN9A2hvgHJo4y4jRhIpvg3KLMBBfcrswepV2N3T8c/Rp2JeFdWfVsbVZ7g==}

  jsonld-streaming-parser@4.0.1:
    resolution: {integrity: sha512-6M4y9YGgADk3nXJebbRrxEdMVBJ9bnz+peAvjTXUievopqaE8sg/qml/I6Sp1ln7rpOKffsNZWSre6B7N76szw==}

  jsonld-streaming-parser@5.0.2:
    resolution: {integrity: sha512-Yci8ZGmYi0MRg9MNrfHIqmLHxtHz1uscA1lX5ajZuiNAfMZO9BOxzMnGW8eZ2mq5wHBY2Q0MtIjnfHOHWGDmZA==}

  jsonld-streaming-serializer@2.1.0:
    resolution: {integrity: sha512-COHdLoeMTnrqHMoFhN3PoAwqnrKrpPC7/ACb0WbELYvt+HSOIFN3v4IJP7fOtLNQ4GeaeYkvbeWJ7Jo4EjxMDw==}

  jsonld2graphobject@0.0.4:
    resolution: {integrity: sha512-7siWYw9/EaD9lWyMbHr2uLMy8kbNVyOtDlsAWJUlUjVfXpcJcwLN6f0qeNt0ySV4fDoAJOjJXNvo7V/McrubAg==}

  keygrip@1.1.0:
    resolution: {integrity: sha512-iYSchDJ+liQ8iwbSI2QqsQOvqv58eJCEanyJPJi+Khyu8smkcKSFUCbPwzFcL7YVtZ6eONjqRX/38caJ7QjRAQ==}
    engines: {node: '>= 0.6'}

  keyv@4.5.4:
    resolution: {integrity: sha512-oxVHkHR/EJf2CNXnWxRLW6mg7JyCCUcG0DtEGmL2ctUo1PNTin1PUil+r/+4r5MpVgC/fn1kjsx7mjSujKqIpw==}

  keyv@5.6.0:
    resolution: {integrity: sha512-CYDD3SOtsHtyXeEORYRx2qBtpDJFjRTGXUtmNEMGyzYOKj1TE3tycdlho7kA1Ufx9OYWZzg52QFBGALTirzDSw==}

  kleur@3.0.3:
    resolution: {integrity: sha512-eTIzlVOSUR+JxdDFepEYcBMtZ9Qqdef+rnzWdRZuMbOywu5tO2w2N7rqjoANZ5k9vywhL6Br1VRjUIgTQx4E8w==}
    engines: {node: '>=6'}

  koa-compose@4.1.0:
    resolution: {integrity: sha512-8ODW8TrDuMYvXRwra/Kh7/rJo9BtOfPc6qO8eAfC80CnCvSjSl0bkRM24X6/XBBEyj0v1nRUQ1LyOy3dbqOWXw==}

  koa-convert@2.0.0:
    resolution: {integrity: sha512-asOvN6bFlSnxewce2e/DK3p4tltyfC4VM7ZwuTuepI7dEQVcvpyFuBcEARu1+Hxg8DIwytce2n7jrZtRlPrARA==}
    engines: {node: '>= 10'}

  koa@2.16.4:
    resolution: {integrity: sha512-3An0GCLDSR34tsCO4H8Tef8Pp2ngtaZDAZnsWJYelqXUK5wyiHvGItgK/xcSkmHLSTn1Jcho1mRQs2ehRzvKKw==}
    engines: {node: ^4.8.4 || ^6.10.1 || ^7.10.1 || >= 8.1.4}

  kuler@2.0.0:
    resolution: {integrity: sha512-Xq9nH7KlWZmXAtodXDDRE7vs6DU1gTU8zYDHDiWLSip45Egwq3plLHzPn27NgvzL2r1LMPC1vdqh98sQxtqj4A==}

  levn@0.4.1:
    resolution: {integrity: sha512-+bT2uH4E5LGE7h/n3evcS/sQlJXCpIp6ym8OWJ5eV6+67Dsql/LaaT7qJBAt2rzfoa/5QBGBhxDix1dMt2kQKQ==}
    engines: {node: '>= 0.8.0'}

  lightningcss-android-arm64@1.33.0:
    resolution: {integrity: sha512-gEpRTalKdosp4Bb8qWtc2iOgE5SeIHlpS1up9bFq2wAyYhl1UdTObYiHe98zEM9SQvSoqQZ1IQD0JNpg3Ml5pg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [android]

  lightningcss-darwin-arm64@1.33.0:
    resolution: {integrity: sha512-Sciaz8eenNTKn9b3t7+xr0ipTp9YxKQY4npwQ3mrRuL0BAVHBLyZxofhaKBAVtzmtRZ/zTyo0/to4B1uWG/Djg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [darwin]

  lightningcss-darwin-x64@1.33.0:
    resolution: {integrity: sha512-Z5UPAxzrjlWNNyGy6i65cJzzvgJ5D3T6wMvs+gWpY9d7qRhANrxqAp6LhxIgZhWEw18RfJTGcRxjuLIBr+m8XQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [darwin]

  lightningcss-freebsd-x64@1.33.0:
    resolution: {integrity: sha512-QQM/Ti/hQajJwCY+RiWuCZ9sdtI/XQk7nDK5vC8kkdwixezOlDgvDx7+RT+QjK6FcFT4MpsuoBnHIo/O3StRRg==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [freebsd]

  lightningcss-linux-arm-gnueabihf@1.33.0:
    resolution: {integrity: sha512-N7FVBe6iS24MlM6R/4RBTxGhQheZGs7tiQ9U32UtF75NzP5Q7xWPRqLBCKxlRQRk3rY1jCIPLzx7WzOhuUIRLQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm]
    os: [linux]

  lightningcss-linux-arm64-gnu@1.33.0:
    resolution: {integrity: sha512-j2v/itmy4HlNxlc6voKXYgBqNi0Ng2LShg4z7GufpEgs05P+2suBVyi9I6YHq5uoVFx9ETin3eCEhLVyXGQnKg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-arm64-musl@1.33.0:
    resolution: {integrity: sha512-yiO5ROMuYQgXbC60yjZU5CYSFZGKXL0HFATXt9mHJn1+zW55oCtMI9NfcVhYLMFDL7gV7oBPon/EmMMGg2OvtQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  lightningcss-linux-x64-gnu@1.33.0:
    resolution: {integrity: sha512-ar+Ju7LmcN0Jo4FpL4hpFybwNG9/3A/Br5KW2n2jyODg3MEZXaDYADdemoNS+BDNfMgKvylJLj4S5tyRActuAg==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-x64-musl@1.33.0:
    resolution: {integrity: sha512-RYiYbkokw0trfKqqzfF55lginwEPrD3OJDfTuJzFs1MK6iFnDenaz1fqLLtX4ITG3OktJQXOeTaw1awrBAlZPw==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  lightningcss-win32-arm64-msvc@1.33.0:
    resolution: {integrity: sha512-1K+MPfLSFVpphzpdbfkhlWk6wBrTObBzS2T6db10PNOZgR9GoVsAWzwNyuhUYYbTp23j+4RrncfujZ4uAzXvwA==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [win32]

  lightningcss-win32-x64-msvc@1.33.0:
    resolution: {integrity: sha512-OlEICDx/Xl0FqSp4bry8zFnCvGpig3Gl4gCquvYwHuqJKEC1+n9NgDniFvqHGmMv1ZkqDJrDqKKSykTDX+ehuA==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [win32]

  lightningcss@1.33.0:
    resolution: {integrity: sha512-WkUDrojuJs0xkgGf2udWxa3yGBRxPtxUkB79i6aCZLRgc7PM8fZe9TosfPDcvEpQZbuFASnHYmRLBLUbmLOIIA==}
    engines: {node: '>= 12.0.0'}

  locate-path@5.0.0:
    resolution: {integrity: sha512-t7hw9pI+WvuwNJXwk5zVHpyhIqzg2qTlklJOf0mVxGSbe3Fp2VieZcduNYjaLDoy6p9uGpQEGWG87WpMKlNq8g==}
    engines: {node: '>=8'}

  locate-path@6.0.0:
    resolution: {integrity: sha512-iPZK6eYjbxRu3uB4/WZ3EsEIMJFMqAoopl3R+zuq0UjcAm/MO6KCweDgPfP3elTztoKP3KtnVHxTn2NHBSDVUw==}
    engines: {node: '>=10'}

  lodash.merge@4.6.2:
    resolution: {integrity: sha512-0KpjqXRVvrYyCsX1swR/XTK0va6VQkQM6MNo7PqW77ByjAhoARA8EfrP1N4+KlKj8YS0ZUCtRT/YUuhyYDujIQ==}

  lodash.orderby@4.18.0:
    resolution: {integrity: sha512-XSSpOxgihAM5kawpay9vl0e9r73l+LJIh03NzJBF33DWb8XgSM9Bvl1mEpA0ydrvoOeTVbNZBo2gY7zfw22EQQ==}

  lodash.startcase@4.4.0:
    resolution: {integrity: sha512-+WKqsK294HMSc2jEbNgpHpd0JfIBhp7rEV4aqXWqFr6AlXov+SlcgB1Fv01y2kGe3Gc8nMW7VA0SrGuSkRfIEg==}

  logform@2.7.0:
    resolution: {integrity: sha512-TFYA4jnP7PVbmlBIfhlSe+WKxs9dklXMTEGcBCIvLhE/Tn3H6Gk1norupVW7m5Cnd4bLcr08AytbyV/xj7f/kQ==}
    engines: {node: '>= 12.0.0'}

  lowercase-keys@3.0.0:
    resolution: {integrity: sha512-ozCC6gdQ+glXOQsveKD0YsDy8DSQFjDTz4zyzEHNV5+JP5D62LmfDZ6o1cycFx9ouG940M5dE8C8CTewdj2YWQ==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  lru-cache@10.4.3:
    resolution: {integrity: sha512-JNAzZcXrCt42VGLuYz0zfAzDfAvJWW6AfYlDBQyDV5DClI2m5sAmK+OIO7s59XfsRsWHp02jAJrRadPRGTt6SQ==}

  lru-cache@11.6.2:
    resolution: {integrity: sha512-dc+TJW5SVJQK/tHLKO5WjtqdXQi0VJkBrBHAqC14pcPGlVO1XT5XXv7YhXJfJD+vz6ZLtALz4DHgoj7CfSkLBw==}
    engines: {node: 20 || >=22}

  lru-cache@6.0.0:
    resolution: {integrity: sha512-Jo6dJ04CmSjuznwJSS3pUeWmd/H0ffTlkXXgwZi+eq1UCmqQwCh+eLsYOYCwY991i2Fah4h1BEMCx4qThGbsiA==}
    engines: {node: '>=10'}

  magic-string@0.30.21:
    resolution: {integrity: sha512-vd2F4YUyEXKGcLHoq+TEyCjxueSeHnFxyyjNp80yg0XV4vUhnDer/lvvlqM/arB5bXQN5K2/3oinyCRyx8T2CQ==}

  marked-terminal@7.3.1:
    resolution: {integrity: sha512-B1eKs5mRiacjHHMlex1zn0zkVomz2/KWjD/dyA8WRQTXk2d15OzVjiK/iuPfvDFB27Gvr8p/u6MYgU0NY/O45w==}
    engines: {node: '>=16.0.0'}
    peerDependencies:
      marked: '>=1 <19'

  marked@9.1.6:
    resolution: {integrity: sha512-jcByLnIFkd5gSXZmjNvS1TlmRhCXZjIzHYlaGkPlLIekG55JDR2Z4va9tZwCiP+/RDERiNhMOFu01xd6O5ct1Q==}
    engines: {node: '>= 16'}
    hasBin: true

  math-intrinsics@1.1.0:
    resolution: {integrity: sha512-/IXtbwEk5HTPyEwyKX6hGkYXxM9nbj64B+ilVJnC/R6B0pH5G4V3b0pVbL7DBj4tkhBAppbQUlf6F6Xl9LHu1g==}
    engines: {node: '>= 0.4'}

  media-typer@0.3.0:
    resolution: {integrity: sha512-dq+qelQ9akHpcOl/gUVRTxVIOkAJ1wR3QAvb4RsVjS8oVoFjDGTc679wJYmUmknUF5HwMLOgb5O+a3KxfWapPQ==}
    engines: {node: '>= 0.6'}

  merge2@1.4.1:
    resolution: {integrity: sha512-8q7VEgMJW4J8tcfVPy8g09NcQwZdbwFEqhe/WZkoIzjn/3TGDwtOCYtXGxA3O8tPzpczCCDgv+P2P5y00ZJOOg==}
    engines: {node: '>= 8'}

  microdata-rdf-streaming-parser@2.0.1:
    resolution: {integrity: sha512-oEEYP3OwPGOtoE4eIyJvX1eJXI7VkGR4gKYqpEufaRXc2ele/Tkid/KMU3Los13wGrOq6woSxLEGOYSHzpRvwA==}

  micromatch@4.0.8:
    resolution: {integrity: sha512-PXwfBhYu0hBCPw8Dn0E+WDYb7af3dSLVWKi3HGv84IdF4TyFoC0ysxFd0Goxw7nSv4T/PzEJQxsYsEiFCKo2BA==}
    engines: {node: '>=8.6'}

  mime-db@1.52.0:
    resolution: {integrity: sha512-sPU4uV7dYlvtWJxwwxHD0PuihVNiE7TyAbQ5SWxDCB9mUYvOgroQOwYQQOKPJ8CIbE+1ETVlOoK1UC2nU3gYvg==}
    engines: {node: '>= 0.6'}

  mime-types@2.1.35:
    resolution: {integrity: sha512-ZDY+bPm5zTTF+YpCrAU9nK0UgICYPT0QtT1NZWFv4s++TNkcgVaT0g6+4R2uI4MjQjzysHB1zxuWL50hzaeXiw==}
    engines: {node: '>= 0.6'}

  mimic-response@3.1.0:
    resolution: {integrity: sha512-z0yWI+4FDrrweS8Zmt4Ej5HdJmky15+L2e6Wgn3+iK5fWzb6T3fhNFq2+MeTRb064c6Wr4N/wv0DzQTjNzHNGQ==}
    engines: {node: '>=10'}

  mimic-response@4.0.0:
    resolution: {integrity: sha512-e5ISH9xMYU0DzrT+jl8q2ze9D6eWBto+I8CNpe+VI+K2J/F/k3PdkdTdz4wvGVH4NTpo+NRYTVIuMQEMMcsLqg==}
    engines: {node: ^12.20.0 || ^14.13.1 || >=16.0.0}

  minimalistic-assert@1.0.1:
    resolution: {integrity: sha512-UtJcAD4yEaGtjPezWuO9wC4nwUnVH/8/Im3yEHQP4b67cXlD/Qr9hdITCU1xDbSEXg2XKNaP8jsReV7vQd00/A==}

  minimatch@10.2.6:
    resolution: {integrity: sha512-vpLQEs+VLCr1nU0BXS07maYoFwlDAH0gngQuuttxIwutDFEMHq2blX+8vpgxDdK3J1PwjCJiep77OitTZ4Ll1A==}
    engines: {node: 18 || 20 || >=22}

  minimatch@11.0.19:
    resolution: {integrity: sha512-k74Kq8GIMPEh/ygepGxIYNv/AMT1lf98ckFRB9HnSAkGdEjyXih2Y+kb/jGLU8myZtadZa2ldDunKROH4rEn6Q==}
    engines: {node: 20 || >=22}

  minimatch@3.1.5:
    resolution: {integrity: sha512-VgjWUsnnT6n+NUk6eZq77zeFdpW2LWDzP6zFGrCbHXiYNul5Dzqk2HHQ5uFH2DNW5Xbp8+jVzaeNt94ssEEl4w==}

  minimatch@5.1.9:
    resolution: {integrity: sha512-7o1wEA2RyMP7Iu7GNba9vc0RWWGACJOCZBJX2GJWip0ikV+wcOsgVuY9uE8CPiyQhkGFSlhuSkZPavN7u1c2Fw==}
    engines: {node: '>=10'}

  minimist@1.2.8:
    resolution: {integrity: sha512-2yyAR8qBkN3YuheJanUpWC5U3bb5osDywNB8RzDVlDwDHbocAJveqqj1u8+SVD7jkWT4yvsHCpWqqWqAxb0zCA==}

  mri@1.2.0:
    resolution: {integrity: sha512-tzzskb3bG8LvYGFF/mDTpq3jpI6Q9wc3LEmBaghu+DdCssd1FakN7Bc0hVNmEyGq1bq3RgfkCb3cmQLpNPOroA==}
    engines: {node: '>=4'}

  ms@2.1.3:
    resolution: {integrity: sha512-6FlzubTLZG3J2a/NVCAleEhjzq5oxgHyaCU9yYXvcLsvoVaHJq/s5xXI6/XXP6tz7R9xAOtHnSO/tXtF3WRTlA==}

  mz@2.7.0:
    resolution: {integrity: sha512-z81GNO7nnYMEhrGh9LeymoE4+Yr0Wn5McHIZMK5cfQCl+NDX08sCZgUc9/6MHni9IWuFLm1Z3HTCXu2z9fN62Q==}

  n3@1.26.0:
    resolution: {integrity: sha512-SQknS0ua90rN+3RHuk8BeIqeYyqIH/+ecViZxX08jR4j6MugqWRjtONl3uANG/crWXnOM2WIqBJtjIhVYFha+w==}
    engines: {node: '>=12.0'}

  n3@2.13.12:
    resolution: {integrity: sha512-z944NsyJi58WXcYevtNkUL2JhVr0KP6nvED9AgymQq5V35TDaNn1N8kO+OWJk/kj4PR0L/ilWB3d7/bWceg1CQ==}
    engines: {node: '>=12.0'}

  nanoid@3.3.20:
    resolution: {integrity: sha512-uKdg2G3GNCKQn9byYOpxbGqrT2fGO5KRt5J/8b3pok8rT6qxGWF6hxMyJiEYtAf+FVyYuD9hRaDqX5uPFYJ4ZQ==}
    engines: {node: ^10 || ^12 || ^13.7 || ^14 || >=15.0.1}
    hasBin: true

  nanoid@5.1.16:
    resolution: {integrity: sha512-kVrnsrJqMR8+oLJnGEmSWw9BivK5mt7H3FZatVRjrc5wGqFYuBxX1yG7+A7Gi5AefkX6t/oCkizcQgpu0cY1dQ==}
    engines: {node: ^18 || >=20}
    hasBin: true

  napi-windows-process-start-time@0.1.0:
    resolution: {integrity: sha512-zHxhzKsIFu3elch3eFw69WEUGc79DFhbc3nD/WEOzWL/pFFLZRW13EHnuO0c+0YjncE5uCaS9ICHxOBXkb6vPw==}
    engines: {node: '>=20'}
    cpu: [x64, arm64]
    os: [win32]

  natural-compare@1.4.0:
    resolution: {integrity: sha512-OWND8ei3VtNC9h7V60qff3SVobHr996CTwgxubgyQYEpg290h9J0buyECNNJexkFm5sOajh5G116RYA1c8ZMSw==}

  negotiate@1.0.1:
    resolution: {integrity: sha512-KBCIM4dAIT9j/pSXLHHQbZG74NmKNXTtxU2zHN0HG6uzzuFE01m1UdGoUmVHmACiBuCAOL7KwfqSW1oUQBj/vg==}

  negotiator@0.6.5:
    resolution: {integrity: sha512-vW9jHoEh5h9LhFq1ty5UHkTKj41A4KXFxNhGt9NjLgftg+90zM0JztED16gRa9p+b/8R36ACwBTomlsQVgXnFQ==}
    engines: {node: '>= 0.6'}

  neo-async@2.6.2:
    resolution: {integrity: sha512-Yd3UES5mWCSqR+qNT93S3UoYUkqAZ9lLg8a7g9rimsWmYGK8cVToA4/sF3RrshdyV3sAGMXVUmpMYOw+dLpOuw==}

  node-emoji@2.2.0:
    resolution: {integrity: sha512-Z3lTE9pLaJF47NyMhd4ww1yFTAP8YhYI8SleJiHzM46Fgpm5cnNzSl9XfzFNqbaz+VlJrIj3fXQ4DeN1Rjm6cw==}
    engines: {node: '>=18'}

  node-fetch@2.7.0:
    resolution: {integrity: sha512-c4FRfUm/dbcWZ7U+1Wq0AwCyFL+3nt2bEw05wfxSz+DWpWsitgmSgYmy2dQdWyKC1694ELPqMs/YzUSNozLt8A==}
    engines: {node: 4.x || >=6.0.0}
    peerDependencies:
      encoding: ^0.1.0
    peerDependenciesMeta:
      encoding:
        optional: true

  nodemailer@9.1.1:
    resolution: {integrity: sha512-izw9mVKFix6YSnC9eLgV6g1opl9DUlRio9ZNcq+Wu9Ujn2UwF+8Nl0B8nz22kEC+CTZCvinkxwJ0DeFbb6NwcQ==}
    engines: {node: '>=6.0.0'}

  normalize-url@8.1.1:
    resolution: {integrity: sha512-JYc0DPlpGWB40kH5g07gGTrYuMqV653k3uBKY6uITPWds3M0ov3GaWGp9lbE3Bzngx8+XkfzgvASb9vk9JDFXQ==}
    engines: {node: '>=14.16'}

  object-assign@4.1.1:
    resolution: {integrity: sha512-rJgTQnkUnH1sFw8yT6VSU3zD3sWmu6sZhIseY8VX+GRu3P6F7Fu+JNDoXfklElbLJSnc3FUQHVe4cU5hj+BcUg==}
    engines: {node: '>=0.10.0'}

  object-hash@3.0.0:
    resolution: {integrity: sha512-RSn9F68PjH9HqtltsSnqYC1XXoWe9Bju5+213R98cNGttag9q9yAOTzdbsqvIa7aNm5WffBZFpWYr2aWrklWAw==}
    engines: {node: '>= 6'}

  object-inspect@1.14.0:
    resolution: {integrity: sha512-IVgHNlp/jwQX271+Xzoq9LZNTWXxZK+cEOrGBOBxXNbn7fapnZ+Ts6TVMgNOuAezwG2wdtnMX97tTPK6VEnuOQ==}
    engines: {node: '>= 0.4'}

  obug@2.2.1:
    resolution: {integrity: sha512-XrsrhT5sybtKI6wakr2SPOlGZWWYbUXZ7a0jT8/QOeAPau+1X/bSegNe5YR75oJmEZQbKningirmGOEJCIk61Q==}
    engines: {node: '>=12.20.0'}

  oidc-provider@8.8.1:
    resolution: {integrity: sha512-qVChpayTwojUREJxLkFofUSK8kiSRIdzPrVSsoGibqRHl/YO60ege94OZS8vh7zaK+zxcG/Gu8UMaYB5ulohCQ==}

  oidc-token-hash@5.2.0:
    resolution: {integrity: sha512-6gj2m8cJZ+iSW8bm0FXdGF0YhIQbKrfP4yWTNzxc31U6MOjfEmB1rHvlYvxI1B7t7BCi1F2vYTT6YhtQRG4hxw==}
    engines: {node: ^10.13.0 || >=12.0.0}

  on-finished@2.4.2:
    resolution: {integrity: sha512-ATWUv387i+nLD49EiDoOft5scf32Vsdz3ktrQJG9bi7jRFmaXTssvyvj1EmeKVVgvesbqUtvQQvaS2TpTukAZQ==}
    engines: {node: '>= 0.8'}

  once@1.4.0:
    resolution: {integrity: sha512-lNaJgI+2Q5URQBkccEKHTQOPaXdUxnZZElQTZY0MFUAuaEqe1E+Nyvgdz/aIyNi6Z9MzO5dv1H8n58/GELp3+w==}

  one-time@1.0.0:
    resolution: {integrity: sha512-5DXOiRKwuSEcQ/l0kGCF6Q3jcADFv5tSmRaJck/OqkVFcOzutB134KRSfF0xDrL39MNnqxbHBbUUcjZIhTgb2g==}

  only@0.0.2:
    resolution: {integrity: sha512-Fvw+Jemq5fjjyWz6CpKx6w9s7xxqo3+JCyM0WXWeCSOboZ8ABkyvP8ID4CZuChA/wxSx+XSJmdOm8rGVyJ1hdQ==}

  optionator@0.9.4:
    resolution: {integrity: sha512-6IpQ7mKUxRcZNLIObR0hz7lxsapSSIYNZJwXPGeF0mTVqGKFIXj1DQcMoT22S3ROcLyY/rz0PWaWZ9ayWmad9g==}
    engines: {node: '>= 0.8.0'}

  outdent@0.5.0:
    resolution: {integrity: sha512-/jHxFIzoMXdqPzTaCpFzAAWhpkSjZPF4Vsn6jAfNpmbH/ymsmd7Qc6VE9BGn0L6YMj6uwpQLxCECpus4ukKS9Q==}

  oxigraph@0.5.11:
    resolution: {integrity: sha512-zKdgmp1tsrutGzC1lCCywwZRPpLJKaJnKSDWoY2hIhMiwiCRRXNN1DU7WUyTInBvgPKT8Y5N+RgwTL8qKXpLng==}

  p-cancelable@3.0.0:
    resolution: {integrity: sha512-mlVgR3PGuzlo0MmTdk4cXqXWlwQDLnONTAg6sm62XkMJEiRxN3GL3SffkYvqwonbkJBcrI7Uvv5Zh9yjvn2iUw==}
    engines: {node: '>=12.20'}

  p-filter@2.1.0:
    resolution: {integrity: sha512-ZBxxZ5sL2HghephhpGAQdoskxplTwr7ICaehZwLIlfL6acuVgZPm8yBNuRAFBGEqtD/hmUeq9eqLg2ys9Xr/yw==}
    engines: {node: '>=8'}

  p-limit@2.3.0:
    resolution: {integrity: sha512-//88mFWSJx8lxCzwdAABTJL2MyWB12+eIY7MDL2SqLmAkeKU9qxRvWuSyTjm3FUmpBEMuFfckAIqEaVGUDxb6w==}
    engines: {node: '>=6'}

  p-limit@3.1.0:
    resolution: {integrity: sha512-TYOanM3wGwNGsZN2cVTYPArw454xnXj5qmWF1bEoAc4+cU/ol7GVh7odevjp1FNHduHc3KZMcFduxU5Xc6uJRQ==}
    engines: {node: '>=10'}

  p-locate@4.1.0:
    resolution: {integrity: sha512-R79ZZ/0wAxKGu3oYMlz8jy/kbhsNrS7SKZ7PxEHBgJ5+F2mtFW2fK2cOtBh1cHYkQsbzFV7I+EoRKe6Yt0oK7A==}
    engines: {node: '>=8'}

  p-locate@5.0.0:
    resolution: {integrity: sha512-LaNjtRWUBY++zB5nE/NwcaoMylSPk+S+ZHNB1TzdbMJMny6dynpAGt7X/tl/QYq3TIeE6nxHppbo2LGymrG5Pw==}
    engines: {node: '>=10'}

  p-map@2.1.0:
    resolution: {integrity: sha512-y3b8Kpd8OAN444hxfBbFfj1FY/RjtTd8tzYwhUqNYXx0fXx2iX4maP4Qr6qhIKbQXI02wTLAda4fYUbDagTUFw==}
    engines: {node: '>=6'}

  p-try@2.2.0:
    resolution: {integrity: sha512-R4nPAVTAU0B9D35/Gk3uJf/7XYbQcyohSKdvAxIRSNghFl4e71hVoGnBNQz9cWaXxO2I10KTC+3jMdvvoKw6dQ==}
    engines: {node: '>=6'}

  package-manager-detector@0.2.11:
    resolution: {integrity: sha512-BEnLolu+yuz22S56CU1SUKq3XC3PkwD5wv4ikR4MfGvnRVcmzXR9DwSlW2fEamyTPyXHomBJRzgapeuBvRNzJQ==}

  package-manager-detector@1.10.0:
    resolution: {integrity: sha512-FlC7wr4YYRfVyk1E3u3qwi7Vh6qVvPowYkHQSDEoSKCN0o0F7w0TzNfJSBb/1rwEQbU3c96Exx/2vMYiCIx+wQ==}

  parent-module@1.0.1:
    resolution: {integrity: sha512-GQ2EWRpQV8/o+Aw8YqtfZZPfNRWZYkbidE9k5rpl/hC3vtHHBfGm2Ifi6qWV+coDGkrUKZAxE3Lot5kcsRlh+g==}
    engines: {node: '>=6'}

  parse5-htmlparser2-tree-adapter@6.0.1:
    resolution: {integrity: sha512-qPuWvbLgvDGilKc5BoicRovlT4MtYT6JfJyBOMDsKoiT+GiuP5qyrPCnR9HcPECIJJmZh5jRndyNThnhhb/vlA==}

  parse5@5.1.1:
    resolution: {integrity: sha512-ugq4DFI0Ptb+WWjAdOK16+u/nHfiIrcE+sh8kZMaM0WllQKLI9rOUq6c2b7cwPkXdzfQESqvoqK6ug7U/Yyzug==}

  parse5@6.0.1:
    resolution: {integrity: sha512-Ofn/CTFzRGTTxwpNEs9PP93gXShHcTq255nzRYSKe8AkVpZY7e1fpmTfOyoIvjP5HG7Z2ZM7VS9PPhQGW2pOpw==}

  parseurl@1.3.3:
    resolution: {integrity: sha512-CiyeOxFT/JZyN5m0z9PfXw4SCBJ6Sygz1Dpl0wqjlhDEGGBP1GnsUVEL0p63hoG1fcj3fHynXi9NYO4nWOL+qQ==}
    engines: {node: '>= 0.8'}

  path-exists@4.0.0:
    resolution: {integrity: sha512-ak9Qy5Q7jYb2Wwcey5Fpvg2KoAc/ZIhLSLOSBmRmygPsGwkVVt0fZa0qrtMz+m6tJTAHfZQ8FnmB4MG4LWy7/w==}
    engines: {node: '>=8'}

  path-key@3.1.1:
    resolution: {integrity: sha512-ojmeN0qd+y0jszEtoY48r0Peq5dwMEkIlCOu6Q5f41lfkswXuKtYrhgoTpLnyIcHm24Uhqx+5Tqm2InSwLhE6Q==}
    engines: {node: '>=8'}

  path-parse@1.0.7:
    resolution: {integrity: sha512-LDJzPVEEEPR+y48z93A0Ed0yXb8pAByGWo/k5YYdYgpY2/2EsOsksJrq7lOHxryrVOn1ejG6oAp8ahvOIQD8sw==}

  path-to-regexp@6.3.0:
    resolution: {integrity: sha512-Yhpw4T9C6hPpgPeA28us07OJeqZ5EzQTkbfwuhsUg0c237RomFoETJgmp2sa3F/41gfLE6G5cqcYwznmeEeOlQ==}

  path-type@4.0.0:
    resolution: {integrity: sha512-gDKb8aZMDeD/tZWs9P6+q0J9Mwkdl6xMV8TjnGP3qJVJ06bdMgkbBlLU8IdfOsIsFz2BW1rNVT3XuNEl8zPAvw==}
    engines: {node: '>=8'}

  pathe@2.0.3:
    resolution: {integrity: sha512-WUjGcAqP1gQacoQe+OBJsFA7Ld4DyXuUIjZ5cc75cLHvJ7dtNsTugphxIADwspS+AraAUePCKrSVtPLFj/F88w==}

  picocolors@1.1.1:
    resolution: {integrity: sha512-xceH2snhtb5M9liqDsmEw56le376mTZkEX/jEb/RxNFyegNul7eNslCXP9FDj/Lcu0X8KEyMceP2ntpaHrDEVA==}

  picomatch@2.3.2:
    resolution: {integrity: sha512-V7+vQEJ06Z+c5tSye8S+nHUfI51xoXIXjHQ99cQtKUkQqqO1kO/KCJUfZXuB47h/YBlDhah2H3hdUGXn8ie0oA==}
    engines: {node: '>=8.6'}

  picomatch@4.0.3:
    resolution: {integrity: sha512-5gTmgEY/sqK6gFXLIsQNH19lWb4ebPDLA4SdLP7dsWkIXHWlG66oPuVvXSGFPppYZz8ZDZq0dYYrbHfBCVUb1Q==}
    engines: {node: '>=12'}

  picomatch@4.0.7:
    resolution: {integrity: sha512-qcJu88Q2IWqJsDD529JKMdwGm/dvInW4HvQnRwiH9JtihJvzGOscDtHE3x1pBKeUOTysQ8kVmLnJ2kJu7yhcGA==}
    engines: {node: '>=12'}

  pify@4.0.1:
    resolution: {integrity: sha512-uB80kBFb/tfd68bVleG9T5GGsGPjJrLAUpR5PZIrhBnIaRTQRjqdJSsIKkOP6OAIFbj7GOrcudc5pNjZ+geV2g==}
    engines: {node: '>=6'}

  playwright-core@1.64.1:
    resolution: {integrity: sha512-BC4s8y6SEVA6Q1rSxZTto8hI1KUI3xXlHGZgvGqP4IqPdI/a6FX9H29IDNz7vKo9l21b6LfYosScPL6M3xxyDQ==}
    engines: {node: '>=20'}
    hasBin: true

  pnpm@10.34.9:
    resolution: {integrity: sha512-9JtajqD97bRLs8DB1ldQkqU8KVDZW3rRXfEfF5dId6LeOgHAfpNOmyjOcW5RwJqUlixzBtCb4uHksYqMh2L9Mg==}
    engines: {node: '>=18.12'}
    hasBin: true

  postcss@8.5.35:
    resolution: {integrity: sha512-BcO2AITrmcLMT9E6ePMePF2b8zIO3bDQrwcojnCZFncJ0V5cdITS09TOST7mj1wm/lCCMPmwkYUX3kY5zdLifA==}
    engines: {node: ^10 || ^12 || >=14}

  prelude-ls@1.2.1:
    resolution: {integrity: sha512-vkcDPrRZo1QZLbn5RLGPpg/WmIQ65qoWWhcGKf/b5eplkkarX0m9z8ppCat4mlOqUsWpyNuYgO3VRyrYHSzX5g==}
    engines: {node: '>= 0.8.0'}

  prettier@2.8.8:
    resolution: {integrity: sha512-tdN8qQGvNjw4CHbY+XXk0JgCXn9QiF21a55rBe5LJAU+kDyC4WQn4+awm2Xfk2lQMk5fKup9XgzTZtGkjBdP9Q==}
    engines: {node: '>=10.13.0'}
    hasBin: true

  prettier@3.10.3:
    resolution: {integrity: sha512-BTnIlluKDaNehpeqxmLdnGWzqQymkp9A7bk0oPcKBeXaTGreVa0Kc/Wmu/T1baKNCbxvDPBVCaRP4ZGCfL16QA==}
    engines: {node: '>=14'}
    hasBin: true

  process@0.11.10:
    resolution: {integrity: sha512-cdGef/drWFoydD1JsMzuFf8100nZl+GT+yacc2bEced5f9Rjk4z+WtFUTBu9PhOi9j/jfmBPu0mMEY4wIdAF8A==}
    engines: {node: '>= 0.6.0'}

  promise-polyfill@1.1.6:
    resolution: {integrity: sha512-7rrONfyLkDEc7OJ5QBkqa4KI4EBhCd340xRuIUPGCfu13znS+vx+VDdrT9ODAJHlXm7w4lbxN3DRjyv58EuzDg==}

  prompts@2.4.2:
    resolution: {integrity: sha512-NxNv/kLguCA7p3jE8oL2aEBsrJWgAakBpgmgK6lpPWV+WuOmY6r2/zbAVnP+T8bQlA0nzHXSJSJW0Hq7ylaD2Q==}
    engines: {node: '>= 6'}

  proper-lockfile@4.1.2:
    resolution: {integrity: sha512-TjNPblN4BwAWMXU8s9AEz4JmQxnD1NNL7bNOY/AKUzyamc379FWASUhc/K1pL2noVb+XmZKLL68cjzLsiOAMaA==}

  property-expr@2.0.6:
    resolution: {integrity: sha512-SVtmxhRE/CGkn3eZY1T6pC8Nln6Fr/lu1mKSgRud0eC73whjGfoAogbn78LkD8aFL0zz3bAFerKSnOl7NlErBA==}

  publint@0.3.25:
    resolution: {integrity: sha512-WMMbn/d7JqRlfXQL/JUI4n5skC8cJ5WVr8/wT5mmiYWkUdENkZr1I5rgs2+dQPVRgoJd+JRYtB46MTsuDylw9g==}
    engines: {node: '>=18'}
    hasBin: true

  pump@3.0.4:
    resolution: {integrity: sha512-VS7sjc6KR7e1ukRFhQSY5LM2uBWAUPiOPa/A3mkKmiMwSmRFUITt0xuj+/lesgnCv+dPIEYlkzrcyXgquIHMcA==}

  punycode@2.3.1:
    resolution: {integrity: sha512-vYt7UD1U9Wg6138shLtLOvdAu+8DsC/ilFtEVHcH+wydcSpNE20AfSOduf6MkRFahL5FY7X1oU7nKVZFtfq8Fg==}
    engines: {node: '>=6'}

  pure-rand@8.4.2:
    resolution: {integrity: sha512-vvuOGgcuPJAirlHvuQw1TrOiw7ptaIXXmIbNuiNOY6lNGJJH49PQ1Kj4nd783nPdQhQdicgOjVI2yI/9BD6/Ng==}

  qified@0.10.1:
    resolution: {integrity: sha512-+Owyggi9IxT1ePKGafcI87ubSmxol6smwJ+RAHDQlx9+9cPwFWDiKFFCPuWhr9ignlGpZ9vDQLw67N4dcTVFEA==}
    engines: {node: '>=20'}

  quansync@0.2.11:
    resolution: {integrity: sha512-AifT7QEbW9Nri4tAwR5M/uzpBuqfZf+zwaEM/QkzEjj7NBuFD2rBuy0K3dE+8wltbezDV7JMA0WfnCPYRSYbXA==}

  queue-microtask@1.2.3:
    resolution: {integrity: sha512-NuaNSa6flKT5JaSYQzJok04JzTL1CA6aGhv5rfLW3PgqA+M2ChpZQnAC8h8i4ZFkBS8X5RqkDBHA7r4hej3K9A==}

  quick-lru@5.1.1:
    resolution: {integrity: sha512-WuyALRjWPDGtt/wzJiadO5AXY+8hZ80hVpe6MyivgraREW751X3SbhRvG3eLKOYN+8VEvqLcf3wdnt44Z4S4SA==}
    engines: {node: '>=10'}

  quick-lru@7.3.0:
    resolution: {integrity: sha512-k9lSsjl36EJdK7I06v7APZCbyGT2vMTsYSRX1Q2nbYmnkBqgUhRkAuzH08Ciotteu/PLJmIF2+tti7o3C/ts2g==}
    engines: {node: '>=18'}

  raw-body@3.0.2:
    resolution: {integrity: sha512-K5zQjDllxWkf7Z5xJdV0/B0WTNqx6vxG70zJE4N0kBs4LovmEYWJzQGxC9bS9RAKu3bgM40lrd5zoLJ12MQ5BA==}
    engines: {node: '>= 0.10'}

  rdf-canonize@3.4.0:
    resolution: {integrity: sha512-fUeWjrkOO0t1rg7B2fdyDTvngj+9RlUyL92vOdiB7c0FPguWVsniIMjEtHH+meLBO9rzkUlUzBVXgWrjI8P9LA==}
    engines: {node: '>=12'}

  rdf-canonize@5.0.0:
    resolution: {integrity: sha512-g8OUrgMXAR9ys/ZuJVfBr05sPPoMA7nHIVs8VEvg9QwM5W4GR2qSFEEHjsyHF1eWlBaf8Ev40WNjQFQ+nJTO3w==}
    engines: {node: '>=18'}

  rdf-data-factory@1.1.3:
    resolution: {integrity: sha512-ny6CI7m2bq4lfQQmDYvcb2l1F9KtGwz9chipX4oWu2aAtVoXjb7k3d8J1EsgAsEbMXnBipB/iuRen5H2fwRWWQ==}

  rdf-data-factory@2.1.0:
    resolution: {integrity: sha512-q81ZuJvrNLHD4x6qPnNKRKYn1VqYkxZ9zFI8I4JwIfAxlfduNNstmO8i0dRIZemORQDbuVEDoKCo4aOwINmUqQ==}

  rdf-dataset-ext@1.1.0:
    resolution: {integrity: sha512-CH85RfRKN9aSlbju8T7aM8hgCSWMBsh2eh/tGxUUtWMN+waxi6iFDt8/r4PAEmKaEA82guimZJ4ISbmJ2rvWQg==}

  rdf-dereference@2.2.0:
    resolution: {integrity: sha512-6geM3CSUlXTK3n4OoKsL95M7XwKXoxiwK7cf4e/+Dj0X/ll77ihFN5j9VhLGXNYbMXDlm30kBg/VU6ymMv6o/Q==}
    hasBin: true

  rdf-isomorphic@1.3.1:
    resolution: {integrity: sha512-6uIhsXTVp2AtO6f41PdnRV5xZsa0zVZQDTBdn0br+DZuFf5M/YD+T6m8hKDUnALI6nFL/IujTMLgEs20MlNidQ==}

  rdf-isomorphic@2.0.1:
    resolution: {integrity: sha512-8pfA3PeDs1sVrZ2R3dCR4KRM69m3pQGhzviNQq5Az/+Zch4I+fKstjGxCZ5ADAFPsm9zxHk8zMEQ/BFcqlnLKw==}

  rdf-literal@1.3.2:
    resolution: {integrity: sha512-79Stlu3sXy0kq9/decHFLf3xNPuY6sfhFPhd/diWErgaFr0Ekyg38Vh9bnVcqDYu48CFRi0t+hrFii49n92Hbw==}

  rdf-literal@2.0.0:
    resolution: {integrity: sha512-jlQ+h7EvnXmncmk8OzOYR8T3gNfd4g0LQXbflHkEkancic8dh0Tdt5RiRq8vUFndjIeNHt1RWeA5TAj6rgrtng==}

  rdf-object@1.14.0:
    resolution: {integrity: sha512-/KSUWr7onDtL7d81kOpcUzJ2vHYOYJc2KU9WzBZRYydBhK0Sksh5Hg4VCQNaxUEvYEgdrrTuq9SLpOOCmag0rQ==}

  rdf-object@3.0.0:
    resolution: {integrity: sha512-qefryIRh1d9gqZUKp2qQwzIWLbmQspsc2bvVoOCCp126MZmKubcUTigHiMlCrUI9g7MDCrdTFAwcAal1lVR09A==}

  rdf-parse@2.3.3:
    resolution: {integrity: sha512-N5XEHm+ajFzwo/vVNzB4tDtvqMwBosbVJmZl5DlzplQM9ejlJBlN/43i0ImAb/NMtJJgQPC3jYnkCKGA7wdo/w==}

  rdf-parse@4.0.0:
    resolution: {integrity: sha512-lNVuUKPVAdX9lJYYrJFhdQHFulYjk95BYvuNsE+eUs/M93sdsovH/Ga8bTAxagmpsoQ4LzMPa2YqeHX8ysltOA==}

  rdf-quad@1.5.0:
    resolution: {integrity: sha512-LnCYx8XbRVW1wr6UiZPSy2Tv7bXAtEwuyck/68dANhFu8VMnGS+QfUNP3b9YI6p4Bfd/fyDx5E3x81IxGV6BzA==}

  rdf-quad@2.0.0:
    resolution: {integrity: sha512-wR3x+ypdPh6jlFy+i/+U3jUlr5078GHfBkqf3TPPJa7zJVurkJY0J8ALKPWYd1V4oyYsqJCHr3xNM5RDlvH32A==}

  rdf-serialize@2.2.3:
    resolution: {integrity: sha512-t3AvH3lw1NUufCUjf6/pxOyU/cPBJ0J3TkMP+FuUJKMmsJ1FzFdNkpsIMp9QFmWtqUYijyhYpVfJ4Tqprl+1RA==}

  rdf-store-stream@2.0.1:
    resolution: {integrity: sha512-znGaibHLvbRE0BrDcXHRleRcLKlHYP6ADr1RFJ3yA28QBmhOjxxgbBFTvCMzgsxvBIqdaFS8Vd2FG4NefJL4Mg==}

  rdf-stores@1.0.0:
    resolution: {integrity: sha512-wqp7M5409rbhpWQE0C1vyVysbz++aD2vEkZ6yueSxhDtyLvznS41R3cKiuUpm3ikc/yTpaCZwPo4iyKEaAwBIg==}

  rdf-streaming-store@1.1.5:
    resolution: {integrity: sha512-Rfd3qo1otF/Jfau/lAFX8J1ZPorN0eaHoIkAlenIIcdZjq9AoIP85rEa4Sn+yMZOqNU1Kc4cCPUv5CFHhpAT2Q==}

  rdf-string-ttl@1.3.2:
    resolution: {integrity: sha512-yqolaVoUvTaSC5aaQuMcB4BL54G/pCGsV4jQH87f0TvAx8zHZG0koh7XWrjva/IPGcVb1QTtaeEdfda5mcddJg==}

  rdf-string-ttl@2.0.1:
    resolution: {integrity: sha512-xIZdC6uur9OwaCQrOsjuzLpnQCNGuJFWnYIAdF48tg3wzG5QzsgDMTJISCVh+M2p1e9ivIXlEauSdWokAhpZgA==}

  rdf-string@1.6.3:
    resolution: {integrity: sha512-HIVwQ2gOqf+ObsCLSUAGFZMIl3rh9uGcRf1KbM85UDhKqP+hy6qj7Vz8FKt3GA54RiThqK3mNcr66dm1LP0+6g==}

  rdf-string@2.0.1:
    resolution: {integrity: sha512-SMW4ponnKNrsP9kYpOLyICeM4UJmEXIeS3zri7kPK9gzLFsHD88oiza8LnokNYxd76zW4JoYWD+v4x0g8rJBjw==}

  rdf-terms@1.11.0:
    resolution: {integrity: sha512-iKlVgnMopRKl9pHVNrQrax7PtZKRCT/uJIgYqvuw1VVQb88zDvurtDr1xp0rt7N9JtKtFwUXoIQoEsjyRo20qQ==}

  rdf-terms@2.0.0:
    resolution: {integrity: sha512-9O+ifVcvY4ZktOr+uXKswoOV6airAsIKeqCr+C47kFZBB8X+NyPSqDRGgI6X+je8It6z2e9jZhWwjJiEZ8Yn5Q==}

  rdf-validate-datatype@0.1.5:
    resolution: {integrity: sha512-gU+cD+AT1LpFwbemuEmTDjwLyFwJDiw21XHyIofKhFnEpXODjShBuxhgDGnZqW3qIEwu/vECjOecuD60e5ngiQ==}
    engines: {node: '>=10.4'}

  rdf-validate-datatype@0.2.2:
    resolution: {integrity: sha512-mH9qL8i0WBbZ6HJCA26BB6V+WV2MraKvitez3SV0QegBWVQ4wYO49CgfFBzoAYg6tlnhFXl9MkrOAQ07X2N1FA==}

  rdf-validate-shacl@0.4.5:
    resolution: {integrity: sha512-tGYnssuPzmsPua1dju4hEtGkT1zouvwzVTNrFhNiqj2aZFO5pQ7lvLd9Cv9H9vKAlpIdC/x0zL6btxG3PCss0w==}

  rdf-validate-shacl@0.6.5:
    resolution: {integrity: sha512-rwIibopSixDE8ecA9x0c7oTVxdMWxGiJh7h3uJ+WS2h4lq2nx3DZVO7rJvwa5kZpDq9QEFPoyZINAUyfaaoN4Q==}

  rdfa-streaming-parser@2.0.1:
    resolution: {integrity: sha512-7Yyaj030LO7iQ38Wh/RNLVeYrVFJeyx3dpCK7C1nvX55eIN/gE4HWfbg4BYI9X7Bd+eUIUMVeiKYLmYjV6apow==}

  rdfxml-streaming-parser@2.4.0:
    resolution: {integrity: sha512-f+tdI1wxOiPzMbFWRtOwinwPsqac0WIN80668yFKcVdFCSTGOWTM70ucQGUSdDZZo7pce/UvZgV0C3LDj0P7tg==}

  rdfxml-streaming-parser@3.3.0:
    resolution: {integrity: sha512-ym3RO0T4K4NOF23BpsvrNyhIdevuZvY/1kYV5gQJ6z3s0m6Ui9ZH1QZIA/VyNEWHG0x1nTg1QzN/0i4KMVk3EA==}

  react-dom@19.3.1:
    resolution: {integrity: sha512-Y0bARz53lhEC1NMCASs0/j+faB/zqt3R8hpvg1e8+61ZVJ4UL0UdC4cBbXfZMcIuhrfgeILTLe+ZeBCavQPtKQ==}
    peerDependencies:
      react: ^19.3.1

  react@19.3.1:
    resolution: {integrity: sha512-QNhWdt7nrgVWWQG58QuGsAR3jv3Hbe4mb4vz7w2csnHavciZJgda1CPNaldF6eVxv90ud3jUXpKlHL69gO38yw==}
    engines: {node: '>=0.10.0'}

  read-yaml-file@1.1.0:
    resolution: {integrity: sha512-VIMnQi/Z4HT2Fxuwg5KrY174U1VdUIASQVWXXyqtNRtxSr9IYkn1rsI6Tb6HsrHCmB7gVpNwX6JxPTHcH6IoTA==}
    engines: {node: '>=6'}

  readable-from-web@1.0.0:
    resolution: {integrity: sha512-tei03fQhxqLEklpIvocFUR9hO42hiyYvdhwoNHAjJztPAQ8QS1NqF2AhLwzGxIGidPBJ4MCqB48wn7OAFCfhsQ==}

  readable-stream-node-to-web@1.0.1:
    resolution: {integrity: sha512-OGzi2VKLa8H259kAx7BIwuRrXHGcxeHj4RdASSgEGBP9Q2wowdPvBc65upF4Q9O05qWgKqBw1+9PiLTtObl7uQ==}

  readable-stream@3.6.2:
    resolution: {integrity: sha512-9u/sniCrY3D5WdsERHzHE4G2YCXqoG5FTHUiCC4SIbr6XcLZBY05ya9EKjYek9O5xOAwjGq+1JdGBAS7Q9ScoA==}
    engines: {node: '>= 6'}

  readable-stream@4.8.0:
    resolution: {integrity: sha512-2jhTTU3Eilp/2DMT71gbcoqC35eQHasMJH0RHkYxwlxIv3+FR6Y5xAFZIwEGLxKkjZYEFlsiMNIdwUqjK2lLHQ==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}

  rechoir@0.8.0:
    resolution: {integrity: sha512-/vxpCXddiX8NGfGO/mTafwjq4aFa/71pvamip0++IQk3zG8cbCj0fifNPrjjF1XMXUne91jL9OoxmdykoEtifQ==}
    engines: {node: '>= 10.13.0'}

  redis-errors@1.2.0:
    resolution: {integrity: sha512-1qny3OExCf0UvUV/5wpYKf2YwPcOqXzkwKKSmKHiE6ZMQs5heeE/c8eXK+PNllPvmjgAbfnsbpkGZWy8cBpn9w==}
    engines: {node: '>=4'}

  redis-parser@3.0.0:
    resolution: {integrity: sha512-DJnGAeenTdpMEH6uAJRK/uiyEIH9WVsUmoLwzudwGJUwZPp80PDBWPHXSAGNPwNvIXAbe7MSUB1zQFugFml66A==}
    engines: {node: '>=4'}

  regexp-tree@0.1.27:
    resolution: {integrity: sha512-iETxpjK6YoRWJG5o6hXLwvjYAoW+FEZn9os0PD/b6AP6xQwsa/Y7lCVgIixBbUPMfhu+i2LtdeAqVTgGlQarfA==}
    hasBin: true

  relative-to-absolute-iri@1.0.8:
    resolution: {integrity: sha512-U1TmhrhCmXKkDL9mI8gBbF5TN6TKcuv28k5+H3gMCAjoz0TyyHAICHlaGDZsTEBSu2Y3HhDKc8e6X9n33qeIqA==}

  require-directory@2.1.1:
    resolution: {integrity: sha512-fGxEI7+wsG9xrvdjsrlmL22OMTTiHRwAMroiEeMgq8gzoLC/PQr7RsRDSTLUg/bZAZtF+TVIkHc6/4RIKrui+Q==}
    engines: {node: '>=0.10.0'}

  require-from-string@2.0.2:
    resolution: {integrity: sha512-Xf0nWe6RseziFMu+Ap9biiUbmplq6S9/p+7w7YXP/JBHhrUDDUhwa+vANyubuqfZWTveU//DYVGsDG7RKL/vEw==}
    engines: {node: '>=0.10.0'}

  resolve-alpn@1.2.1:
    resolution: {integrity: sha512-0a1F4l73/ZFZOakJnQ3FvkJ2+gSTQWz/r2KE5OdDY0TxPm5h4GkqkWWfM47T7HsbnOtcJVEF4epCVy6u7Q3K+g==}

  resolve-from@4.0.0:
    resolution: {integrity: sha512-pb/MYmXstAkysRFx8piNI1tGFNQIFA3vkE3Gq4EuA1dF6gHp/+vgZqsCGJapvy8N3Q+4o7FwvquPJcnZ7RYy4g==}
    engines: {node: '>=4'}

  resolve-from@5.0.0:
    resolution: {integrity: sha512-qYg9KP24dD5qka9J47d0aVky0N+b4fTU89LN9iDnjB5waksiC49rvMB0PrUJQGoTmH50XPiqOvAjDfaijGxYZw==}
    engines: {node: '>=8'}

  resolve@1.22.14:
    resolution: {integrity: sha512-1ZjYvR9sbkiwC5+9QHetqW5HmA2pHRMaoupD01t2HlYnV/vydC2zPwLixhsMieSWVZt0JJRg5LVIk0Ow1D/TrA==}
    engines: {node: '>= 0.4'}
    hasBin: true

  responselike@3.0.0:
    resolution: {integrity: sha512-40yHxbNcl2+rzXvZuVkrYohathsSJlMTXKryG5y8uciHv1+xDLHQpgjG64JUO9nrEq2jGLH6IZ8BcZyw3wrweg==}
    engines: {node: '>=14.16'}

  retry@0.12.0:
    resolution: {integrity: sha512-9LkiTwjUh6rT555DtE9rTX+BKByPfrMzEAtnlEtdEwr3Nkffwiihqe2bWADg+OQRjt9gl6ICdmB/ZFDCGAtSow==}
    engines: {node: '>= 4'}

  reusify@1.1.0:
    resolution: {integrity: sha512-g6QUff04oZpHs0eG5p83rFLhHeV00ug/Yf9nZM6fLeUrPguBTkTQOdpAWWspMh55TZfVQDPaN3NQJfbVRAxdIw==}
    engines: {iojs: '>=1.0.0', node: '>=0.10.0'}

  rolldown@1.2.19:
    resolution: {integrity: sha512-QIiV1J9d0pzN4jeeTH4sjPy0AZ6cAy2cG0ExeoE1+U8Rvj+hR3gYkokx0YbeUNGlZqiQJJ2utcETe0oKXwzsuA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true

  rolldown@1.5.1:
    resolution: {integrity: sha512-KWyt0TfYKmhdnGQk1+fXT2KWrH6bwdBL3hbUk4or2hA5NO3pVaKSY4905CwzntZi1pXIp9tcKNazviqlm0JAwQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true

  rollup@4.71.1:
    resolution: {integrity: sha512-5Wu/klxqKQmw8Nm0fihfD8bLQjvHMxaqp1sfJlfWg1mMkKpHcvxeBte2r3Jl1H9Dedm+BheVRtF6Arfsy0+0AQ==}
    engines: {node: '>=18.0.0', npm: '>=8.0.0'}
    hasBin: true

  run-parallel@1.2.0:
    resolution: {integrity: sha512-5l4VyZR86LZ/lDxZTR6jqL8AFE2S0IFLMP26AbjsLVADxHdhB/c0GUsH+y39UfCi3dzz8OlQuPmnaJOMoDHQBA==}

  sade@1.8.1:
    resolution: {integrity: sha512-xal3CZX1Xlo/k4ApwCFrHVACi9fBqJ7V+mwhBsuf/1IOKbBy098Fex+Wa/5QMubw09pSZ/u8EY8PWgevJsXp1A==}
    engines: {node: '>=6'}

  safe-buffer@5.1.2:
    resolution: {integrity: sha512-Gd2UZBJDkXlY7GbJxfsE8/nvKkUEU1G38c1siN6QP6a9PT9MmHB8GnpscSmMJSoF8LOIrt8ud/wPtojys4G6+g==}

  safe-buffer@5.2.1:
    resolution: {integrity: sha512-rp3So07KcdmmKbGvgaNxQSJr7bGVSVk5S9Eq1F+ppbRo70+YeaDxkw5Dd8NPN+GD6bjnYm2VuPuCXmpuYvmCXQ==}

  safe-regex-test@1.1.0:
    resolution: {integrity: sha512-x/+Cz4YrimQxQccJf5mKEbIa1NzeCRNI5Ecl/ekmlYaampdNLPalVyIcCZNNH3MvmqBugV5TMYZXv0ljslUlaw==}
    engines: {node: '>= 0.4'}

  safe-regex@2.1.1:
    resolution: {integrity: sha512-rx+x8AMzKb5Q5lQ95Zoi6ZbJqwCLkqi3XuJXp5P3rT8OEc6sZCJG5AE5dU3lsgRr/F4Bs31jSlVN+j5KrsGu9A==}

  safe-stable-stringify@2.5.0:
    resolution: {integrity: sha512-b3rppTKm9T+PsVCBEOUR46GWI7fdOs00VKZ1+9c1EWDaDMvjQc6tUwuFyIprgGgTcWoVHSKrU8H31ZHA2e0RHA==}
    engines: {node: '>=10'}

  safer-buffer@2.1.2:
    resolution: {integrity: sha512-YZo3K82SD7Riyi0E1EQPojLz7kpepnSQI9IyPbHHg1XXXevb5dJI7tpyN2ADxGcQbHG7vcyRHk0cbwqcQriUtg==}

  scheduler@0.28.0:
    resolution: {integrity: sha512-juorfCmIkIw8tT+p5BXSm6PJjQF/ycEYmKyzURCIt/RaZIhL+PulbQ9Yu2z1HdOJDdqDTlxA1+xKBmHXJsczAw==}

  semver@7.7.4:
    resolution: {integrity: sha512-vFKC2IEtQnVhpT78h1Yp8wzwrf8CM+MzKMHGJZfBtzhZNycRFnXsHk6E5TxIkkMsgNS7mdX3AGB7x2QM2di4lA==}
    engines: {node: '>=10'}
    hasBin: true

  semver@7.8.6:
    resolution: {integrity: sha512-9lpSSU4Mly3mrtruwLs1eLK6+gzbzqeBFwRNjIjE+9LuDpWdYctrQlQ3ej1Ilgi7gknpsTRnPoLP8DpCHqHIJw==}
    engines: {node: '>=10'}
    hasBin: true

  setimmediate@1.0.5:
    resolution: {integrity: sha512-MATJdZp8sLqDl/68LfQmbP8zKPLQNV6BIZoIgrscFDQ+RsvK/BxeDQOgyxKKoh0y/8h3BqVFnCqQ/gd+reiIXA==}

  setprototypeof@1.2.0:
    resolution: {integrity: sha512-E5LDX7Wrp85Kil5bhZv46j8jOeboKq5JMmYM3gVGdGH8xFpPWXUMsNrlODCrkoxMEeNi/XZIwuRvY4XNwYMJpw==}

  shaclc-parse@1.4.3:
    resolution: {integrity: sha512-MQJWVFjfzzMUvieFO0STWjIo49ywy63UkVSsr0e8+8xHUns6X+i3yWYxNKd+GtSEJjBNZxxrUubog+hnd7PvRA==}

  shaclc-write@1.6.3:
    resolution: {integrity: sha512-R6rHiDov9kppjXTTaSwuaOUC3JXhJWvlrxR++Eng1jNdtD3oywkAagRu6mS5rzTcMA4WBxLUXdJxu4CbPOG04A==}

  shebang-command@2.0.0:
    resolution: {integrity: sha512-kHxr2zZpYtdmrN1qDjrrX/Z1rR1kG8Dx+gkpK1G4eXmvXswmcE1hTWBWYUzlraYw1/yZp6YuDY77YtvbN0dmDA==}
    engines: {node: '>=8'}

  shebang-regex@3.0.0:
    resolution: {integrity: sha512-7++dFhtcx3353uBaq8DDR4NuxBetBzC7ZQOhmTQInHEd6bSrXdiEyzCvG07Z44UYdLShWUyXt5M/yhz8ekcb1A==}
    engines: {node: '>=8'}

  siginfo@2.0.0:
    resolution: {integrity: sha512-ybx0WO1/8bSBLEWXZvEd7gMW3Sn3JFlW3TvX1nREbDLRNQNaeNN8WK0meBwPdAaOI7TtRRRJn/Es1zhrrCHu7g==}

  signal-exit@3.0.7:
    resolution: {integrity: sha512-wnD2ZE+l+SPC/uoS0vXeE9L1+0wuaMqKlfz9AMUo38JsyLSBWSFcHR1Rri62LZc12vLr1gb3jl7iwQhgwpAbGQ==}

  signal-exit@4.1.0:
    resolution: {integrity: sha512-bzyZ1e88w9O1iNJbKnOlvYTrWPDl46O1bG0D3XInv+9tkPrxrN8jUUTiFlDkkmKWgn1M6CfIA13SuGqOa9Korw==}
    engines: {node: '>=14'}

  sisteransi@1.0.5:
    resolution: {integrity: sha512-bLGGlR1QxBcynn2d5YmDX4MGjlZvy2MRBDRNHLJ8VI6l6+9FUiyTFNJ0IveOSP0bcXgVDPRcfGqA0pjaqUpfVg==}

  skin-tone@2.0.0:
    resolution: {integrity: sha512-kUMbT1oBJCpgrnKoSr0o6wPtvRWT9W9UKvGLwfJYO2WuahZRHOpEyL1ckyMGgMWh0UdpmaoFqKKD29WTomNEGA==}
    engines: {node: '>=8'}

  slash@3.0.0:
    resolution: {integrity: sha512-g9Q1haeby36OSStwb4ntCGGGaKsaVSjQ68fBxoQcutl5fS1vuY18H3wSt3jFyFtrkx+Kz0V1G85A4MyAdDMi2Q==}
    engines: {node: '>=8'}

  source-map-js@1.3.0:
    resolution: {integrity: sha512-pdUVfIWcK0kCgK831ibqkZDcL7I9zljjOu0TQFnA+fiQ6y1CYqYB7RkTOHHO45FGMg5P/Mvk/+4ToQ7gAYAL5Q==}
    engines: {node: '>=6.0.0'}

  source-map@0.6.1:
    resolution: {integrity: sha512-UjgapumWlbMhkBgzT7Ykc5YXUT46F0iKu8SGXq0bcwP5dz/h0Plj6enJqjz1Zbq2l5WaqYnrVbwWOWMyF3F47g==}
    engines: {node: '>=0.10.0'}

  spark-md5@3.0.2:
    resolution: {integrity: sha512-wcFzz9cDfbuqe0FZzfi2or1sgyIrsDwmPwfZC4hiNidPdPINjeUwNfv5kldczoEAcjl9Y1L3SM7Uz2PUEQzxQw==}

  sparqlalgebrajs@4.3.8:
    resolution: {integrity: sha512-Xo1/5icRtVk2N38BrY9NXN8N/ZPjULlns7sDHv0nlcGOsOediBLWVy8LmV+Q90RHvb3atZZbrFy3VqrM4iXciA==}
    hasBin: true

  sparqlalgebrajs@5.0.2:
    resolution: {integrity: sha512-Xz7byRqWqCMkbM+3ogGmKO/wsezQKQQNleoggP03sCTTFfCh/ZlN5CGt+HkrOenDSktZ93jpKFbbaIRjLOYtWw==}
    hasBin: true

  sparqljs@3.7.4:
    resolution: {integrity: sha512-hb4C84gf7KM7vz+iG595mPwvqxOvBJCm9L3dCxtV2zZDht6ZMmMG0tHeeqFeqwb9875yU9U4lhYe4LYRvWj0BQ==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}
    hasBin: true

  sparqljson-parse@2.2.0:
    resolution: {integrity: sha512-2TfvNvUsaJyWfCrq3ExdDdbF9LBLzIUCricg+D1YCYbbmyTzscgCtRk4KcIyJF178DtfCt4BkKzbKl8IXMHp8w==}

  sparqljson-parse@3.3.0:
    resolution: {integrity: sha512-XrmkCsrx4n69Ak63Ju7t91hVlWw7YhEPPdA+giW2GRTosQxPur0JWh7rQin/8aT0WjKZgBgGpsNnVBYyyWUq1w==}

  sparqljson-to-tree@3.0.2:
    resolution: {integrity: sha512-8h/ZEPPBhBlMbgMX1TOumJQku2mLYYdwd/octsDa/bdqdNcMeAcB7S2Qh4SEZ+0pPNed9CBk1d5TEUpwJlcdmw==}

  sparqlxml-parse@2.1.1:
    resolution: {integrity: sha512-71sltShF6gDAzuKWEHNeij7r0Mv5VqRrvJing6W4WHJ12GRe6+t1IRTv6MeqxYN3XJmKevs7B3HCBUo7wceeJQ==}

  sparqlxml-parse@3.3.0:
    resolution: {integrity: sha512-FUVgcUr2YePDtDuu/UcMTF2ODiKBQdZdcfTSvaR3QhWVAcBmIGX4r4apsePK1zCc1kkRR53JBHXHJho/Pk538g==}

  spawndamnit@3.0.1:
    resolution: {integrity: sha512-MmnduQUuHCoFckZoWnXsTg7JaiLBJrKFj9UI2MbRPGaJeVpsLcVBu6P/IGZovziM/YBsellCmsprgNA+w0CzVg==}

  sprintf-js@1.0.3:
    resolution: {integrity: sha512-D9cPgkvLlV3t3IzL0D0YLvGA9Ahk4PcvVwUbN0dSGr1aP0Nrt4AEnTUbuGvquEC0mA64Gqt1fzirlRs5ibXx8g==}

  stack-trace@0.0.10:
    resolution: {integrity: sha512-KGzahc7puUKkzyMt+IqAep+TVNbKP+k2Lmwhub39m1AsTSkaDutx56aDCo+HLDzf/D26BIHTJWNiTG1KAJiQCg==}

  stackback@0.0.2:
    resolution: {integrity: sha512-1XMJE5fQo1jGH6Y/7ebnwPOBEkIEnT4QF32d5R1+VXdXveM0IBMJt8zfaxX1P3QhVwrYe+576+jkANtSS2mBbw==}

  standard-as-callback@2.1.0:
    resolution: {integrity: sha512-qoRRSyROncaz1z0mvYqIE4lCd9p2R90i6GxW3uZv5ucSu8tU7B5HXUP1gG8pVZsYNVaXjk8ClXHPttLyxAL48A==}

  statuses@1.5.0:
    resolution: {integrity: sha512-OpZ3zP+jT1PI7I8nemJX4AKmAX070ZkYPVWV/AaKTJl+tXCTGyVdC1a4SL8RUQYEwk/f34ZX8UTykN68FwrqAA==}
    engines: {node: '>= 0.6'}

  statuses@2.0.2:
    resolution: {integrity: sha512-DvEy55V3DB7uknRo+4iOGT5fP1slR8wQohVdknigZPMpMstaKJQWhwiYBACJE3Ul2pTnATihhBYnRhZQHGBiRw==}
    engines: {node: '>= 0.8'}

  std-env@4.3.0:
    resolution: {integrity: sha512-OtU/EgQ1kIm5KwqQpBC6ZEMXrZRui11w8zgfTWp8cdO9B8OaPsbA8bTHO2P+HNo1VlUTGMVBwPhydu6poeXiag==}

  stream-to-string@1.2.1:
    resolution: {integrity: sha512-WsvTDNF8UYs369Yko3pcdTducQtYpzEZeOV7cTuReyFvOoA9S/DLJ6sYK+xPafSPHhUMpaxiljKYnT6JSFztIA==}

  streamify-array@1.0.1:
    resolution: {integrity: sha512-ZnswaBcC6B1bhPLSQOlC6CdaDUSzU0wr2lvvHpbHNms8V7+DLd8uEAzDAWpsjxbFkijBHhuObFO/qqu52DZUMA==}

  streamify-string@1.0.1:
    resolution: {integrity: sha512-RXvBglotrvSIuQQ7oC55pdV40wZ/17gTb68ipMC4LA0SqMN4Sqfsf31Dpei7qXpYqZQ8ueVnPglUvtep3tlhqw==}

  string-argv@0.3.2:
    resolution: {integrity: sha512-aqD2Q0144Z+/RqG52NeHEkZauTAUWJO8c6yTftGJKO3Tja5tUgIfmIl6kExvhtxSDP7fXB6DvzkfMpCd/F3G+Q==}
    engines: {node: '>=0.6.19'}

  string-width@4.2.3:
    resolution: {integrity: sha512-wKyQRQpjJ0sIp62ErSZdGsjMJWsap5oRNihHhu6G7JVO/9jIB6UyevL+tXuOqrng8j/cxKTWyWUwvSTriiZz/g==}
    engines: {node: '>=8'}

  string_decoder@1.4.0:
    resolution: {integrity: sha512-r8azg21Y67ckRmeG0hHol5CeDXMs4ZFkFT6eXMO39hX7khvJcopBcYTCeWZ0rQXkMoPh8lVdbjmsOMGL8krxRQ==}

  strip-ansi@6.0.1:
    resolution: {integrity: sha512-Y38VPSHcqkFrCpFnQ9vuSXmquuv5oXOKpGeT6aGrr3o3Gc9AlVa6JBfUSOCnbxGGZF+/0ooI7KrPuUSztUdU5A==}
    engines: {node: '>=8'}

  strip-bom@3.0.0:
    resolution: {integrity: sha512-vavAMRXOgBVNF6nyEEmL3DBK19iRpDcoIwW+swQ+CbGiu7lju6t+JklA1MHweoWtadgt4ISVUsXLyDq34ddcwA==}
    engines: {node: '>=4'}

  strip-json-comments@3.1.1:
    resolution: {integrity: sha512-6fPc+R4ihwqP6N/aIv2f1gMH8lOVtWQHoqC4yK6oSDVVocumAsfCqjkXnqiYMhmMwS/mEHLp7Vehlt3ql6lEig==}
    engines: {node: '>=8'}

  supports-color@7.2.0:
    resolution: {integrity: sha512-qpCAvRl9stuOHveKsn7HncJRvv501qIacKzQlO/+Lwxc9+0q2wLyv4Dfvt80/DPn2pqOBsJdDiogXGR9+OvwRw==}
    engines: {node: '>=8'}

  supports-color@8.1.1:
    resolution: {integrity: sha512-MpUEN2OodtUzxvKQl72cUF7RQ5EiHsGvSsVG0ia9c5RbWGL2CI4C7EpPS8UTBIplnlzZiNuV56w+FuNxy3ty2Q==}
    engines: {node: '>=10'}

  supports-hyperlinks@3.2.0:
    resolution: {integrity: sha512-zFObLMyZeEwzAoKCyu1B91U79K2t7ApXuQfo8OuxwXLDgcKxuwM+YvcbIhm6QWqz7mHUH1TVytR1PwVVjEuMig==}
    engines: {node: '>=14.18'}

  supports-preserve-symlinks-flag@1.0.0:
    resolution: {integrity: sha512-ot0WnXS9fgdkgIcePe6RHNk1WA8+muPa6cSjeR3V8K27q9BB1rTE3R1p7Hv0z1ZyAc8s6Vvv8DIyWf681MAt0w==}
    engines: {node: '>= 0.4'}

  tapable@2.3.6:
    resolution: {integrity: sha512-PLvwBVHOkT+I3o03s88ZTNf9xid1+7kS5qGKxIXUsC8iEfpmvRYCzptLiajDcpbS8tVmMUlAFQk9NdgF1UUQWA==}
    engines: {node: '>=6'}

  term-size@2.2.1:
    resolution: {integrity: sha512-wK0Ri4fOGjv/XPy8SBHZChl8CM7uMc5VML7SqiQ0zG7+J5Vr+RMQDoHa2CNT6KHUnTGIXH34UDMkPzAUyapBZg==}
    engines: {node: '>=8'}

  text-hex@1.0.0:
    resolution: {integrity: sha512-uuVGNWzgJ4yhRaNSiubPY7OjISw4sw4E5Uv0wbjp+OzcbmVU/rsT8ujgcXJhn9ypzsgr5vlzpPqP+MBBKcGvbg==}

  thenify-all@1.6.0:
    resolution: {integrity: sha512-RNxQH/qI8/t3thXJDwcstUO4zeqo64+Uy/+sNVRBx4Xn2OX+OZ9oP+iJnNFqplFra2ZUVeKCSa2oVWi3T4uVmA==}
    engines: {node: '>=0.8'}

  thenify@3.3.1:
    resolution: {integrity: sha512-RVZSIV5IG10Hk3enotrhvz0T9em6cyHBLkH/YAZuKqd8hRkKhSfCGIcP2KUY0EPxndzANBmNllzWPwak+bheSw==}

  tiny-case@1.0.3:
    resolution: {integrity: sha512-Eet/eeMhkO6TX8mnUteS9zgPbUMQa4I6Kkp5ORiBD5476/m+PIRiumP5tmh5ioJpH7k51Kehawy2UDfsnxxY8Q==}

  tiny-set-immediate@1.0.2:
    resolution: {integrity: sha512-EVbaM4zXFWS4CIqVoPzY7XIioQ5LU1p49AHizwPO1KyFyp/gxy5SA8mDmfDVl/2WLQiHgUL+esO6Ig+KhpUxUw==}

  tinybench@2.9.0:
    resolution: {integrity: sha512-0+DUvqWMValLmha6lr4kD8iAMK1HzV0/aKnCtWb9v9641TnP/MFb7Pc2bxoxQjTXAErryXVgUOfv2YqNllqGeg==}

  tinyexec@1.5.1:
    resolution: {integrity: sha512-ncVVchJeBcLMSNzA59tp8kx2Z6KYoQxMexzwWxBAA5NctPBN2iJxAlfRAgIGAnnTCevY3MPO0MA2aPE070LYfw==}
    engines: {node: '>=18'}

  tinyglobby@0.2.17:
    resolution: {integrity: sha512-wXR/dYpcqKmfWpEdZjiKJOwCNFndD0DMnrW/cYjVGttEkBfVgcLFHoNrlj47mjOVic9yyNu65alsgF4NQyTa2g==}
    engines: {node: '>=12.0.0'}

  tinyrainbow@3.2.1:
    resolution: {integrity: sha512-r3yUlyWK2Y942xGPwo7OOb0Qsb6/XtFfcyZxbCbvHjhg5BsyjbWwaWIrubnOprzT22aJQo5JgC4ChRlg6AscgA==}
    engines: {node: '>=14.0.0'}

  to-regex-range@5.0.1:
    resolution: {integrity: sha512-65P7iz6X5yEr1cwcgvQxbbIw7Uk3gOy5dIdtZ4rDveLqhrdJP+Li/Hx6tyK0NEb+2GCyneCMJiGqrADCSNk8sQ==}
    engines: {node: '>=8.0'}

  toidentifier@1.0.1:
    resolution: {integrity: sha512-o5sSPKEkg/DIQNmH43V0/uerLrpzVedkUh8tGNvaeXpfpuwjKenlSox/2O/BTlZUtEe+JG7s5YhEz608PlAHRA==}
    engines: {node: '>=0.6'}

  toposort@2.0.2:
    resolution: {integrity: sha512-0a5EOkAUp8D4moMi2W8ZF8jcga7BgZd91O/yabJCFY8az+XSzeGyTKs0Aoo897iV1Nj6guFq8orWDS96z91oGg==}

  tr46@0.0.3:
    resolution: {integrity: sha512-N3WMsuqV66lT30CrXNbEjx4GEwlow3v6rr4mCcv6prnfwhS01rkgyFdjPNBYd9br7LpXV1+Emh01fHnq2Gdgrw==}

  triple-beam@1.4.1:
    resolution: {integrity: sha512-aZbgViZrg1QNcG+LULa7nhZpJTZSLm/mXnHXnbAbjmN5aSa0y7V+wvv6+4WaBtpISJzThKy+PIPxc1Nq1EJ9mg==}
    engines: {node: '>= 14.0.0'}

  ts-api-utils@2.5.0:
    resolution: {integrity: sha512-OJ/ibxhPlqrMM0UiNHJ/0CKQkoKF243/AEmplt3qpRgkW8VG7IfOS41h7V8TjITqdByHzrjcS/2si+y4lIh8NA==}
    engines: {node: '>=18.12'}
    peerDependencies:
      typescript: '>=4.8.4'

  ts-guards@0.5.1:
    resolution: {integrity: sha512-Y6P/VJnwARiPMfxO7rvaYaz5tGQ5TQ0Wnb2cWIxMpFOioYkhsT8XaCrJX6wYPNFACa4UOrN5SPqhwpM8NolAhQ==}

  tsconfig-paths-webpack-plugin@4.2.0:
    resolution: {integrity: sha512-zbem3rfRS8BgeNK50Zz5SIQgXzLafiHjOwUAvk/38/o1jHn/V5QAgVUcz884or7WYcPaH3N2CIfUc2u0ul7UcA==}
    engines: {node: '>=10.13.0'}

  tsconfig-paths@4.2.0:
    resolution: {integrity: sha512-NoZ4roiN7LnbKn9QqE1amc9DJfzvZXxF4xDavcOWt1BPkdx+m+0gJuPM+S0vCe7zTJMYUP0R8pO2XMr+Y8oLIg==}
    engines: {node: '>=6'}

  tslib@2.9.1:
    resolution: {integrity: sha512-a4Ux9VKuIMHsOS7ENbEq6hK2ZGYIT27Rtl0E4eD9KqwxhKiQeMZE/9xb3IdYwWaSOyIBQLExhQgXDTYoiCxnWA==}

  tsscmp@1.0.6:
    resolution: {integrity: sha512-LxhtAkPDTkVCMQjt2h6eBVY28KCjikZqZfMcC15YBeNjkgUpdCfBu5HoiOTDu86v6smE8yOjyEktJ8hlbANHQA==}
    engines: {node: '>=0.6.x'}

  turbo@2.11.14:
    resolution: {integrity: sha512-Gbr1JioMrSQDTDOsDiyTslb5SHtmsoG51U9N10umeX/in6wvQL0Ph978WyMR1e4nc6L9j/xPFLdq/wMJRuEHbw==}
    hasBin: true

  type-check@0.4.0:
    resolution: {integrity: sha512-XleUoc9uwGXqjWwXaUTZAmzMcFZ5858QA2vvx1Ur5xIcixXIP+8LnFDgRplU30us6teqdlskFfu+ae4K79Ooew==}
    engines: {node: '>= 0.8.0'}

  type-fest@2.19.0:
    resolution: {integrity: sha512-RAH822pAdBgcNMAfWnCBU3CFZcfZ/i1eZjwFU/dsLKumyuuP3niueg2UAukXYF0E2AAoc82ZSSf9J0WQBinzHA==}
    engines: {node: '>=12.20'}

  type-is@1.6.18:
    resolution: {integrity: sha512-TkRKr9sUTxEH8MdfuCSP7VizJyzRNMjj2J2do2Jr3Kym598JVdEksuzPQCnlFPW4ky9Q+iA+ma9BGm06XQBy8g==}
    engines: {node: '>= 0.6'}

  typescript-eslint@8.76.0:
    resolution: {integrity: sha512-PWauS8t9tmFysH7JwtWPnRc7Pw2B+b8v6YvqCJJFu4q6Sl5j42yIU3eCopRdEuH+H6O19G9esYBn0A1Xlcbq0g==}
    engines: {node: ^18.18.0 || ^20.9.0 || >=21.1.0}
    peerDependencies:
      eslint: ^8.57.0 || ^9.0.0 || ^10.0.0
      typescript: '>=4.8.4 <6.1.0'

  typescript@5.6.1-rc:
    resolution: {integrity: sha512-E3b2+1zEFu84jB0YQi9BORDjz9+jGbwwy1Zi3G0LUNw7a7cePUrHMRNy8aPh53nXpkFGVHSxIZo5vKTfYaFiBQ==}
    engines: {node: '>=14.17'}
    hasBin: true

  typescript@6.0.3:
    resolution: {integrity: sha512-y2TvuxSZPDyQakkFRPZHKFm+KKVqIisdg9/CZwm9ftvKXLP8NRWj38/ODjNbr43SsoXqNuAisEf1GdCxqWcdBw==}
    engines: {node: '>=14.17'}
    hasBin: true

  uglify-js@3.19.3:
    resolution: {integrity: sha512-v3Xu+yuwBXisp6QYTcH4UbH+xYJXqnq2m/LtQVWKWzYc1iehYnLixoQDN9FH6/j9/oybfd6W9Ghwkl8+UMKTKQ==}
    engines: {node: '>=0.8.0'}
    hasBin: true

  undici-types@5.26.5:
    resolution: {integrity: sha512-JlCMO+ehdEIKqlFxk6IfVoAUVmgz7cU7zD/h9XZ0qzeosSHmUJVOzSQvvYSYWXkFXC+IfLKSIffhv0sVZup6pA==}

  undici-types@6.21.0:
    resolution: {integrity: sha512-iwDZqg0QAGrg9Rav5H4n0M64c3mkR59cJ6wQp+7C4nI0gsmExaedaYLNO44eT4AtBBwjbTiGPMlt2Md0T9H9JQ==}

  undici-types@7.24.6:
    resolution: {integrity: sha512-WRNW+sJgj5OBN4/0JpHFqtqzhpbnV0GuB+OozA9gCL7a993SmU+1JBZCzLNxYsbMfIeDL+lTsphD5jN5N+n0zg==}

  unicode-emoji-modifier-base@1.0.0:
    resolution: {integrity: sha512-yLSH4py7oFH3oG/9K+XWrz1pSi3dfUrWEnInbxMfArOfc1+33BlGPQtLsOYwvdMy11AwUBetYuaRxSPqgkq+8g==}
    engines: {node: '>=4'}

  universalify@0.1.2:
    resolution: {integrity: sha512-rBJeI5CXAlmy1pV+617WB9J63U6XcazHHF2f2dbJix4XzpUF0RS3Zbj0FGIOCAva5P/d/GBOYaACQ1w+0azUkg==}
    engines: {node: '>= 4.0.0'}

  universalify@2.0.1:
    resolution: {integrity: sha512-gptHNQghINnc/vTGIk0SOFGFNXw7JVrlRUtConJRlvaw6DuX0wO5Jeko9sWrMBhh+PsYAZ7oXAiOnf/UKogyiw==}
    engines: {node: '>= 10.0.0'}

  unpipe@1.0.0:
    resolution: {integrity: sha512-pjy2bYhSsufwWlKwPc+l3cN7+wuJlK6uz0YdJEOlQDbl6jo/YlPi4mb8agUkVC8BF7V8NuzeyPNqRksA3hztKQ==}
    engines: {node: '>= 0.8'}

  uri-js@4.4.1:
    resolution: {integrity: sha512-7rKUyy33Q1yc98pQ1DAmLtwX109F7TIfWlW1Ydo8Wl1ii1SeHieeh0HHfPeL2fMXK6z0s8ecKs9frCuLJvndBg==}

  uritemplate@0.3.4:
    resolution: {integrity: sha512-enADBvHfhjrwxFMTVWeIIYz51SZ91uC6o2MR/NQTVljJB6HTZ8eQL3Q7JBj3RxNISA14MOwJaU3vpf5R6dyxHA==}

  url-join@4.0.1:
    resolution: {integrity: sha512-jk1+QP6ZJqyOiuEI9AEWQfju/nB2Pw466kbA0LEZljHwKeMgd9WrAEgEGxjPDD2+TNbbb37rTyhEfrCXfuKXnA==}

  util-deprecate@1.0.2:
    resolution: {integrity: sha512-EPD5q1uXyFxJpCrLnCc1nHnq3gOa6DZBocAIiI2TaSCA7VCJ1UJDMagCzIkXNsUYfD1daK//LTEQ8xiIbrHtcw==}

  uuid@11.1.1:
    resolution: {integrity: sha512-vIYxrBCC/N/K+Js3qSN88go7kIfNPssr/hHCesKCQNAjmgvYS2oqr69kIufEG+O4+PfezOH4EbIeHCfFov8ZgQ==}
    hasBin: true

  uuid@8.3.2:
    resolution: {integrity: sha512-+NYs2QeMWy+GWFOEm9xnn6HCDp0l7QBD7ml8zLUmJ+93Q5NF0NocErnwkTkXVFNiX3/fpC6afS8Dhb/gz7R7eg==}
    hasBin: true

  uuid@9.0.1:
    resolution: {integrity: sha512-b+1eJOlsR9K8HJpow9Ok3fiWOWSIcIzXodvv0rQjVoOVNpWMpxf1wZNpt4y9h10odCNrqnYp1OBzRktckBe3sA==}
    hasBin: true

  validate-iri@1.0.1:
    resolution: {integrity: sha512-gLXi7351CoyVVQw8XE5sgpYawRKatxE7kj/xmCxXOZS1kMdtcqC0ILIqLuVEVnAUQSL/evOGG3eQ+8VgbdnstA==}

  validate-npm-package-name@5.0.1:
    resolution: {integrity: sha512-OljLrQ9SQdOUqTaQxqL5dEfZWrXExyyWsozYlAWFawPVNuD83igl7uJD2RTkNMbniIYgt8l81eCJGIdQF7avLQ==}
    engines: {node: ^14.17.0 || ^16.13.0 || >=18.0.0}

  vary@1.1.2:
    resolution: {integrity: sha512-BNGbWLfd0eUPabhkXUVm0j8uuvREyTh5ovRa/dyow/BqAbZJyC+5fU+IzQOzmAKzYqYRAISoRhdQr3eIZ/PXqg==}
    engines: {node: '>= 0.8'}

  vite@8.3.4:
    resolution: {integrity: sha512-IftLE8phJhdNRIGNEV4JCCvfNScoZQVfcXaN8TQropWGJtOHcu+iAB9pHcuGvmEb/kddw0LBe/jS8ztdC6xdiQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true
    peerDependencies:
      '@types/node': ^20.19.0 || >=22.12.0
      '@vitejs/devtools': ^0.7.1
      esbuild: ^0.27.0 || ^0.28.0
      jiti: '>=1.21.0'
      less: ^4.0.0
      sass: ^1.70.0
      sass-embedded: ^1.70.0
      stylus: '>=0.54.8'
      sugarss: ^5.0.0
      terser: ^5.16.0
      tsx: ^4.8.1
      yaml: ^2.4.2
    peerDependenciesMeta:
      '@types/node':
        optional: true
      '@vitejs/devtools':
        optional: true
      esbuild:
        optional: true
      jiti:
        optional: true
      less:
        optional: true
      sass:
        optional: true
      sass-embedded:
        optional: true
      stylus:
        optional: true
      sugarss:
        optional: true
      terser:
        optional: true
      tsx:
        optional: true
      yaml:
        optional: true

  vite@8.4.4:
    resolution: {integrity: sha512-UTXAyqEBRcwJNo562rfFirbxBDHRJg7RbYGBdSDsBp+UyZQqc3aOX39Mi0ga4gPT8T0/9w8lMTaDC/RTaJO+RQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true
    peerDependencies:
      '@types/node': ^20.19.0 || >=22.12.0
      '@vitejs/devtools': ^0.7.1 || ^0.8.0 || ^0.9.0
      esbuild: ^0.27.0 || ^0.28.0
      jiti: '>=1.21.0'
      less: ^4.0.0
      sass: ^1.70.0
      sass-embedded: ^1.70.0
      stylus: '>=0.54.8'
      sugarss: ^5.0.0
      terser: ^5.16.0
      tsx: ^4.8.1
      yaml: ^2.4.2
    peerDependenciesMeta:
      '@types/node':
        optional: true
      '@vitejs/devtools':
        optional: true
      esbuild:
        optional: true
      jiti:
        optional: true
      less:
        optional: true
      sass:
        optional: true
      sass-embedded:
        optional: true
      stylus:
        optional: true
      sugarss:
        optional: true
      terser:
        optional: true
      tsx:
        optional: true
      yaml:
        optional: true

  vitest@4.1.12:
    resolution: {integrity: sha512-5eWdz2yb3ajxWF3C8C4TjkXl7FGm3n2E/VlazALrQHzK7nYMSGFnCZto0bbPNl77AwkOZVLk0YnBAejUu0NiWA==}
    engines: {node: ^20.0.0 || ^22.0.0 || >=24.0.0}
    hasBin: true
    peerDependencies:
      '@edge-runtime/vm': '*'
      '@opentelemetry/api': ^1.9.0
      '@types/node': ^20.0.0 || ^22.0.0 || >=24.0.0
      '@vitest/browser-playwright': 4.1.12
      '@vitest/browser-preview': 4.1.12
      '@vitest/browser-webdriverio': ^4.1.11
      '@vitest/coverage-istanbul': 4.1.12
      '@vitest/coverage-v8': 4.1.12
      '@vitest/ui': 4.1.12
      happy-dom: '*'
      jsdom: '*'
      vite: ^6.0.0 || ^7.0.0 || ^8.0.0
    peerDependenciesMeta:
      '@edge-runtime/vm':
        optional: true
      '@opentelemetry/api':
        optional: true
      '@types/node':
        optional: true
      '@vitest/browser-playwright':
        optional: true
      '@vitest/browser-preview':
        optional: true
      '@vitest/browser-webdriverio':
        optional: true
      '@vitest/coverage-istanbul':
        optional: true
      '@vitest/coverage-v8':
        optional: true
      '@vitest/ui':
        optional: true
      happy-dom:
        optional: true
      jsdom:
        optional: true

  vue@3.5.48:
    resolution: {integrity: sha512-gKZNTRN5XnjUZsCxzP8FmJPh2CjeyQhigwnmCFugna0DrXhPFm6MQJvq2VBaE5sFcargITTOkpExdhUXzn6SOQ==}
    peerDependencies:
      typescript: '*'
    peerDependenciesMeta:
      typescript:
        optional: true

  watskeburt@5.0.3:
    resolution: {integrity: sha512-g9CXukMjazlJJVQ3OHzXsnG25KFYgSgKMIyoJrD8ggr0DbS9UNF7OzIqWmmKKBMedkxj3T01uqEaGnn+y7QhMA==}
    engines: {node: ^20.12||^22.13||>=24.0}
    hasBin: true

  web-streams-ponyfill@1.4.2:
    resolution: {integrity: sha512-LCHW+fE2UBJ2vjhqJujqmoxh1ytEDEr0dPO3CabMdMDJPKmsaxzS90V1Ar6LtNE5VHLqxR4YMEj1i4lzMAccIA==}

  webidl-conversions@3.0.1:
    resolution: {integrity: sha512-2JAn3z8AR6rjK8Sm8orRC0h/bcl/DqL7tRPdGZ4I1CjdF+EaMLmYxBHyXuKL849eucPFhvBoxMsflfOb8kxaeQ==}

  whatwg-url@5.0.0:
    resolution: {integrity: sha512-saE57nupxk6v3HY35+jzBwYa0rKSy0XR8JSxZPwgLr7ys0IBzhGviA1/TUGJLmSVqs8pb9AnvICXEuOHLprYTw==}

  which@2.0.2:
    resolution: {integrity: sha512-BLI3Tl1TW3Pvl70l3yq3Y64i+awpwXqsGBYWkkqMtnbXgrMD+yj7rhW0kuEDxzJaYXGjEW5ogapKNMEKNMjibA==}
    engines: {node: '>= 8'}
    hasBin: true

  why-is-node-running@2.3.0:
    resolution: {integrity: sha512-hUrmaWBdVDcxvYqnyh09zunKzROWjbZTiNy8dBEjkS7ehEDQibXJ7XvlmtbwuTclUiIyN+CyXQD4Vmko8fNm8w==}
    engines: {node: '>=8'}
    hasBin: true

  winston-transport@4.9.0:
    resolution: {integrity: sha512-8drMJ4rkgaPo1Me4zD/3WLfI/zPdA9o2IipKODunnGDcuqbHwjsbB79ylv04LCGGzU0xQ6vTznOMpQGaLhhm6A==}
    engines: {node: '>= 12.0.0'}

  winston@3.19.0:
    resolution: {integrity: sha512-LZNJgPzfKR+/J3cHkxcpHKpKKvGfDZVPS4hfJCc4cCG0CgYzvlD6yE/S3CIL/Yt91ak327YCpiF/0MyeZHEHKA==}
    engines: {node: '>= 12.0.0'}

  word-wrap@1.2.5:
    resolution: {integrity: sha512-BN22B5eaMMI9UMtjrGd5g5eCYPpCPDUy0FJXbYsaT5zYxjFOckS53SQDE3pWkVoWpHXVb3BrYcEN4Twa55B5cA==}
    engines: {node: '>=0.10.0'}

  wordwrap@1.0.0:
    resolution: {integrity: sha512-gvVzJFlPycKc5dZN4yPkP8w7Dc37BtP1yczEneOb4uq34pXZcvrtRTmWV8W+Ume+XCxKgbjM+nevkyFPMybd4Q==}

  wrap-ansi@7.0.0:
    resolution: {integrity: sha512-YVGIj2kamLSTxw6NsZjoBxfSwsn0ycdesmc4p+Q21c5zPuZ1pl+NfxVdxPtdHvmNVOQ6XSYG4AUtyt/Fi7D16Q==}
    engines: {node: '>=10'}

  wrappy@1.0.2:
    resolution: {integrity: sha512-l4Sp/DRseor9wL6EvV2+TuQn63dMkPjZ/sp9XkghTEbV9KlPS1xUsZ3u7/IQO4wxtcFB4bgpQPRcR3QCvezPcQ==}

  ws@8.23.4:
    resolution: {integrity: sha512-fCvBW950sCPQdxt9hnxMvBNfEuoVX+yoX47AfFV1lrNkH2UVa51ek9M44MbNYqJ8yL6akB3JNdzSYGjeDv3DMw==}
    engines: {node: '>=10.0.0'}
    peerDependencies:
      bufferutil: ^4.0.1
      utf-8-validate: '>=5.0.2'
    peerDependenciesMeta:
      bufferutil:
        optional: true
      utf-8-validate:
        optional: true

  xmlchars@2.2.0:
    resolution: {integrity: sha512-JZnDKK8B0RCDw84FNdDAIpZK+JuJw+s7Lz8nksI7SIuU3UXJJslUthsi+uWBUYOwPFwW7W7PRLRfUKpxjtjFCw==}

  y18n@5.0.8:
    resolution: {integrity: sha512-0pfFzegeDWJHJIAmTLRP2DwHjdF5s7jo9tuztdQxAhINCdvS+3nGINqPd00AphqJR/0LhANUS6/+7SCb98YOfA==}
    engines: {node: '>=10'}

  yallist@4.0.0:
    resolution: {integrity: sha512-3wdGidZyq5PB084XLES5TpOSRA3wjXAlIWMhum2kRcv/41Sn2emQ0dycQW4uZXLejwKvg6EsvbdlVL+FYEct7A==}

  yargs-parser@20.2.9:
    resolution: {integrity: sha512-y11nGElTIV+CT3Zv9t7VKl+Q3hTQoT9a1Qzezhhl6Rp21gJ/IVTW7Z3y9EWXhuUBC2Shnf+DX0antecpAwSP8w==}
    engines: {node: '>=10'}

  yargs-parser@21.1.1:
    resolution: {integrity: sha512-tVpsJW7DdjecAiFpbIB1e3qxIQsE6NoPc5/eTdrbbIC4h0LVsWhnoa3g+m2HclBIujHzsxZ4VJVA+GUuc2/LBw==}
    engines: {node: '>=12'}

  yargs@16.2.2:
    resolution: {integrity: sha512-Nt9ZJjXTv5R8MHbqby/wXQ6Gi0Bb3TcYZkR1bzuL4yB2OxWPkXknz513gEF0GoA6tn00UpbPvERW8rzCuWCA6w==}
    engines: {node: '>=10'}

  yargs@17.7.3:
    resolution: {integrity: sha512-GZtjxm/J/4TSxuL3FNYjCmLktBTnIw/rVmKSIyKeYAZpmJB2ig9VauCC5xsa82GNKVKDAqpOn3KVzNt0zmrU0g==}
    engines: {node: '>=12'}

  ylru@1.4.0:
    resolution: {integrity: sha512-2OQsPNEmBCvXuFlIni/a+Rn+R2pHW9INm0BxXJ4hVDA8TirqMj+J/Rp9ItLatT/5pZqWwefVrTQcHpixsxnVlA==}
    engines: {node: '>= 4.0.0'}

  yocto-queue@0.1.0:
    resolution: {integrity: sha512-rVksvsnNCdJ/ohGc6xgPwyN8eheCxsiLM8mxuE/t/mOVqJewPuO1miLpTHQiRgTKCLexL4MeAFVagts7HmNZ2Q==}
    engines: {node: '>=10'}

  yup@1.7.1:
    resolution: {integrity: sha512-GKHFX2nXul2/4Dtfxhozv701jLQHdf6J34YDh2cEkpqoo8le5Mg6/LrdseVLrFarmFygZTlfIhHx/QKfb/QWXw==}

snapshots:

  '@andrewbranch/untar.js@1.0.4': {}

  '@arethetypeswrong/cli@0.18.5':
    dependencies:
      '@arethetypeswrong/core': 0.18.5
      chalk: 4.1.2
      cli-table3: 0.6.5
      commander: 10.0.1
      marked: 9.1.6
      marked-terminal: 7.3.1(marked@9.1.6)
      semver: 7.8.6

  '@arethetypeswrong/core@0.18.5':
    dependencies:
      '@andrewbranch/untar.js': 1.0.4
      '@loaderkit/resolve': 1.0.6
      cjs-module-lexer: 1.4.3
      fflate: 0.8.4
      lru-cache: 11.6.2
      semver: 7.8.6
      typescript: 5.6.1-rc
      validate-npm-package-name: 5.0.1

  '@babel/helper-string-parser@7.29.20': {}

  '@babel/helper-validator-identifier@7.29.20': {}

  '@babel/parser@7.29.21':
    dependencies:
      '@babel/types': 7.29.20

  '@babel/runtime@7.29.20': {}

  '@babel/types@7.29.20':
    dependencies:
      '@babel/helper-string-parser': 7.29.20
      '@babel/helper-validator-identifier': 7.29.20

  '@bergos/jsonparse@1.4.2':
    dependencies:
      buffer: 6.0.3

  '@braidai/lang@1.1.2': {}

  '@cacheable/memory@2.2.0':
    dependencies:
      '@cacheable/utils': 2.5.0
      '@keyv/bigmap': 1.3.1(keyv@5.6.0)
      hookified: 1.15.1
      keyv: 5.6.0

  '@cacheable/utils@2.5.0':
    dependencies:
      hashery: 1.5.1
      keyv: 5.6.0

  '@changesets/apply-release-plan@7.1.1':
    dependencies:
      '@changesets/config': 3.1.4
      '@changesets/get-version-range-type': 0.4.0
      '@changesets/git': 3.0.4
      '@changesets/should-skip-package': 0.1.2
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      detect-indent: 6.1.0
      fs-extra: 7.0.1
      lodash.startcase: 4.4.0
      outdent: 0.5.0
      prettier: 2.8.8
      resolve-from: 5.0.0
      semver: 7.8.6

  '@changesets/assemble-release-plan@6.0.10':
    dependencies:
      '@changesets/errors': 0.2.0
      '@changesets/get-dependents-graph': 2.1.4
      '@changesets/should-skip-package': 0.1.2
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      semver: 7.8.6

  '@changesets/changelog-git@0.2.1':
    dependencies:
      '@changesets/types': 6.1.0

  '@changesets/cli@2.31.1(@types/node@20.19.43)':
    dependencies:
      '@changesets/apply-release-plan': 7.1.1
      '@changesets/assemble-release-plan': 6.0.10
      '@changesets/changelog-git': 0.2.1
      '@changesets/config': 3.1.4
      '@changesets/errors': 0.2.0
      '@changesets/get-dependents-graph': 2.1.4
      '@changesets/get-release-plan': 4.0.16
      '@changesets/git': 3.0.4
      '@changesets/logger': 0.1.1
      '@changesets/pre': 2.0.2
      '@changesets/read': 0.6.7
      '@changesets/should-skip-package': 0.1.2
      '@changesets/types': 6.1.0
      '@changesets/write': 0.4.0
      '@inquirer/external-editor': 1.0.3(@types/node@20.19.43)
      '@manypkg/get-packages': 1.1.3
      ansi-colors: 4.1.3
      enquirer: 2.4.1
      fs-extra: 7.0.1
      mri: 1.2.0
      package-manager-detector: 0.2.11
      picocolors: 1.1.1
      resolve-from: 5.0.0
      semver: 7.8.6
      spawndamnit: 3.0.1
      term-size: 2.2.1
    transitivePeerDependencies:
      - '@types/node'

  '@changesets/config@3.1.4':
    dependencies:
      '@changesets/errors': 0.2.0
      '@changesets/get-dependents-graph': 2.1.4
      '@changesets/logger': 0.1.1
      '@changesets/should-skip-package': 0.1.2
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      fs-extra: 7.0.1
      micromatch: 4.0.8

  '@changesets/errors@0.2.0':
    dependencies:
      extendable-error: 0.1.7

  '@changesets/get-dependents-graph@2.1.4':
    dependencies:
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      picocolors: 1.1.1
      semver: 7.8.6

  '@changesets/get-release-plan@4.0.16':
    dependencies:
      '@changesets/assemble-release-plan': 6.0.10
      '@changesets/config': 3.1.4
      '@changesets/pre': 2.0.2
      '@changesets/read': 0.6.7
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3

  '@changesets/get-version-range-type@0.4.0': {}

  '@changesets/git@3.0.4':
    dependencies:
      '@changesets/errors': 0.2.0
      '@manypkg/get-packages': 1.1.3
      is-subdir: 1.2.0
      micromatch: 4.0.8
      spawndamnit: 3.0.1

  '@changesets/logger@0.1.1':
    dependencies:
      picocolors: 1.1.1

  '@changesets/parse@0.4.3':
    dependencies:
      '@changesets/types': 6.1.0
      js-yaml: 4.3.3

  '@changesets/pre@2.0.2':
    dependencies:
      '@changesets/errors': 0.2.0
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3
      fs-extra: 7.0.1

  '@changesets/read@0.6.7':
    dependencies:
      '@changesets/git': 3.0.4
      '@changesets/logger': 0.1.1
      '@changesets/parse': 0.4.3
      '@changesets/types': 6.1.0
      fs-extra: 7.0.1
      p-filter: 2.1.0
      picocolors: 1.1.1

  '@changesets/should-skip-package@0.1.2':
    dependencies:
      '@changesets/types': 6.1.0
      '@manypkg/get-packages': 1.1.3

  '@changesets/types@4.1.0': {}

  '@changesets/types@6.1.0': {}

  '@changesets/write@0.4.0':
    dependencies:
      '@changesets/types': 6.1.0
      fs-extra: 7.0.1
      human-id: 4.2.2
      prettier: 2.8.8

  '@colors/colors@1.5.0':
    optional: true

  '@colors/colors@1.6.0': {}

  '@colors/colors@1.6.1': {}

  '@comunica/actor-abstract-mediatyped@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/actor-abstract-mediatyped@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-abstract-mediatyped@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-abstract-parse@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      readable-stream: 4.8.0

  '@comunica/actor-abstract-parse@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

  '@comunica/actor-abstract-path@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-abstract-path@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-average@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-count@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-group-concat@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-max@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-min@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-sample@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-sum@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-bindings-aggregator-factory-wildcard-count@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-convert-shortcuts@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-context-preprocess-set-defaults@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-source-to-destination@2.10.0':
    dependencies:
      '@comunica/bus-context-preprocess': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-context-preprocess-source-to-destination@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-fallback@2.10.0':
    dependencies:
      '@comunica/bus-dereference': 2.10.0
      '@comunica/core': 2.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-file@2.10.0':
    dependencies:
      '@comunica/bus-dereference': 2.10.0
      '@comunica/core': 2.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-http@2.10.2':
    dependencies:
      '@comunica/bus-dereference': 2.10.0
      '@comunica/bus-http': 2.10.2
      '@comunica/core': 2.10.0
      cross-fetch: 4.1.0
      relative-to-absolute-iri: 1.0.8
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-dereference-rdf-parse@2.10.0':
    dependencies:
      '@comunica/bus-dereference': 2.10.0
      '@comunica/bus-dereference-rdf': 2.10.0
      '@comunica/bus-rdf-parse': 2.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-expression-evaluator-factory-default@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-bnode@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-data-factory': 5.0.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-bound@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-coalesce@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-concat@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-extensions@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      rdf-data-factory: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-if@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-in@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-logical-and@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-logical-or@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-not-in@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-expression-same-term@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-abs@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-addition@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      bignumber.js: 11.1.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-ceil@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-contains@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-datatype@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-day@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-division@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      bignumber.js: 11.1.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-encode-for-uri@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-equality@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-floor@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-greater-than-equal@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-greater-than@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-has-lang@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-has-langdir@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-hours@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-inequality@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-iri@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-blank@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-iri@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-literal@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-numeric@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-is-triple@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lang@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-langdir@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-langmatches@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lcase@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lesser-than-equal@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-lesser-than@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-md5@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@types/spark-md5': 3.0.5
      spark-md5: 3.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-minutes@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-month@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-multiplication@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      bignumber.js: 11.1.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-not@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-now@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-object@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-predicate@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-rand@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-regex@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-replace@5.4.0':
    dependencies:
      '@comunica/actor-function-factory-term-regex': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-round@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-seconds@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha1@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha256@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha384@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sha512@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      hash.js: 1.1.7
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-after@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-before@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-dt@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-ends@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-lang@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-langdir@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-len@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-starts@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str-uuid@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@types/uuid': 10.0.0
      uuid: 11.1.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-str@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-sub-str@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-subject@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-subtraction@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      bignumber.js: 11.1.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-timezone@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-triple@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-tz@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-ucase@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-unary-minus@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-unary-plus@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-uuid@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@types/uuid': 10.0.0
      uuid: 11.1.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-boolean@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-date@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-datetime@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-day-time-duration@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-decimal@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-double@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-duration@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-float@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-integer@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-string@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-time@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-xsd-to-year-month-duration@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-function-factory-term-year@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-hash-bindings-murmur@5.4.0':
    dependencies:
      '@comunica/bus-hash-bindings': 5.4.0
      '@comunica/core': 5.4.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-hash-bindings-sha1@2.10.0':
    dependencies:
      '@comunica/bus-hash-bindings': 2.10.0
      '@comunica/core': 2.10.0
      canonicalize: 2.1.0
      hash.js: 1.1.7
      rdf-string: 1.6.3

  '@comunica/actor-hash-quads-murmur@5.4.0':
    dependencies:
      '@comunica/bus-hash-quads': 5.4.0
      '@comunica/core': 5.4.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-http-fetch@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/context-entries': 2.10.0
      '@comunica/mediatortype-time': 2.10.0
      abort-controller: 3.0.0
      cross-fetch: 4.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-fetch@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-proxy@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/context-entries': 2.10.0
      '@comunica/mediatortype-time': 2.10.0
      '@comunica/types': 2.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-proxy@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
      '@comunica/types': 4.5.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-proxy@5.4.0':
    dependencies:
      '@comunica/bus-http': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-time': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-http-wayback@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      cross-fetch: 4.1.0
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-init-query@2.10.2':
    dependencies:
      '@comunica/actor-http-proxy': 2.10.2
      '@comunica/bus-context-preprocess': 2.10.0
      '@comunica/bus-http-invalidate': 2.10.0
      '@comunica/bus-init': 2.10.0
      '@comunica/bus-optimize-query-operation': 2.10.0
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-query-parse': 2.10.0
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/logger-pretty': 2.10.0
      '@comunica/runner': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      negotiate: 1.0.1
      rdf-quad: 1.5.0
      rdf-string: 1.6.3
      sparqlalgebrajs: 4.3.8
      streamify-string: 1.0.1
      yargs: 17.7.3
    optionalDependencies:
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-init-query@5.4.0':
    dependencies:
      '@comunica/actor-http-proxy': 5.4.0
      '@comunica/bus-http-invalidate': 5.4.0
      '@comunica/bus-init': 5.4.0
      '@comunica/bus-query-process': 5.4.0
      '@comunica/bus-query-result-serialize': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/logger-pretty': 5.4.0
      '@comunica/runner': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      negotiate: 1.0.1
      rdf-data-factory: 2.1.0
      rdf-quad: 2.0.0
      readable-stream: 4.8.0
      yargs: 17.7.3
    optionalDependencies:
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-bgp-to-join@2.10.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 2.10.0
      '@comunica/core': 2.10.0
      sparqlalgebrajs: 4.3.8

  '@comunica/actor-optimize-query-operation-bgp-to-join@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-construct-distinct@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-describe-to-constructs-subject@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-distinct-terms-pushdown@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-filter-pushdown@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-group-file-sources@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-group-sources@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-join-bgp@2.10.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 2.10.0
      '@comunica/core': 2.10.0
      sparqlalgebrajs: 4.3.8

  '@comunica/actor-optimize-query-operation-join-bgp@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-join-connected@2.10.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 2.10.0
      '@comunica/core': 2.10.0
      sparqlalgebrajs: 4.3.8

  '@comunica/actor-optimize-query-operation-join-connected@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-prune-empty-source-operations@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-query-source-identify@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/bus-http-invalidate': 5.4.0
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      lru-cache: 11.6.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-query-source-skolemize@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-data-factory': 5.0.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-add@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-copy@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-optimize-query-operation-rewrite-move@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-ask@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-ask@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-bgp-join@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-bgp-join@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-construct@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-construct@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-describe-subject@2.10.1':
    dependencies:
      '@comunica/actor-query-operation-union': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-distinct-hash@2.10.1':
    dependencies:
      '@comunica/bus-hash-bindings': 2.10.0
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-distinct-identity@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-extend@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/expression-evaluator': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-extend@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-filter-sparqlee@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/expression-evaluator': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-filter@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-from-quad@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-from-quad@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-group@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-hash-bindings': 2.10.0
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/expression-evaluator': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-group@5.4.0':
    dependencies:
      '@comunica/bus-bindings-aggregator-factory': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-join@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-join@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-leftjoin@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/expression-evaluator': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-leftjoin@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-minus@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-minus@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-nodes@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-nop@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-nop@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-orderby-sparqlee@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/expression-evaluator': 2.10.0
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-orderby@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-term-comparator-factory': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-alt@2.10.1':
    dependencies:
      '@comunica/actor-abstract-path': 2.10.1
      '@comunica/actor-query-operation-union': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-alt@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/actor-query-operation-union': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-inv@2.10.1':
    dependencies:
      '@comunica/actor-abstract-path': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-inv@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-link@2.10.1':
    dependencies:
      '@comunica/actor-abstract-path': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-link@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-nps@2.10.1':
    dependencies:
      '@comunica/actor-abstract-path': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-nps@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-one-or-more@2.10.1':
    dependencies:
      '@comunica/actor-abstract-path': 2.10.1
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-one-or-more@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-seq@2.10.1':
    dependencies:
      '@comunica/actor-abstract-path': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-seq@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-more@2.10.1':
    dependencies:
      '@comunica/actor-abstract-path': 2.10.1
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-more@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-one@2.10.1':
    dependencies:
      '@comunica/actor-abstract-path': 2.10.1
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-path-zero-or-one@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-project@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/data-factory': 2.7.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-project@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-data-factory': 5.0.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-quadpattern@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-reduced-hash@2.10.1':
    dependencies:
      '@comunica/bus-hash-bindings': 2.10.0
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      lru-cache: 10.4.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-reduced-hash@5.4.0':
    dependencies:
      '@comunica/bus-hash-bindings': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      lru-cache: 11.6.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-service@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-slice@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-slice@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-source@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-sparql-endpoint@2.10.2':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/mediatortype-httprequests': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      fetch-sparql-endpoint: 4.2.1
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-union@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 1.11.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-union@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-add-rewrite@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-clear@2.10.2':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-clear@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-compositeupdate@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-compositeupdate@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-copy-rewrite@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-create@2.10.2':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-create@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-deleteinsert@2.10.2':
    dependencies:
      '@comunica/actor-query-operation-construct': 2.10.1
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-deleteinsert@5.4.0':
    dependencies:
      '@comunica/actor-query-operation-construct': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-drop@2.10.2':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-drop@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-load@2.10.2':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-load@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-update-move-rewrite@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-values@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/core': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-operation-values@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-parse-graphql@2.10.0':
    dependencies:
      '@comunica/bus-query-parse': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      graphql-to-sparql: 3.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-parse-sparql@2.10.0':
    dependencies:
      '@comunica/bus-query-parse': 2.10.0
      '@comunica/core': 2.10.0
      '@types/sparqljs': 3.1.12
      sparqlalgebrajs: 4.3.8
      sparqljs: 3.7.4

  '@comunica/actor-query-parse-sparql@5.4.0':
    dependencies:
      '@comunica/bus-query-parse': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@traqula/algebra-sparql-1-2': 1.3.1
      '@traqula/parser-sparql-1-2': 1.3.1
      '@traqula/rules-sparql-1-2': 1.3.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-process-sequential@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-query-parse': 5.4.0
      '@comunica/bus-query-process': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-result-serialize-json@2.10.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/types': 2.10.0
      rdf-string: 1.6.3
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-rdf@2.10.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/bus-rdf-serialize': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/actor-query-result-serialize-simple@2.10.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-csv@2.10.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-json@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-http-invalidate': 2.10.0
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-tsv@2.10.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      rdf-string-ttl: 1.3.2
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-sparql-xml@2.10.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-stats@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-http-invalidate': 2.10.0
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      process: 0.11.10
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-table@2.10.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      readable-stream: 4.8.0

  '@comunica/actor-query-result-serialize-tree@2.10.0':
    dependencies:
      '@comunica/bus-query-result-serialize': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      readable-stream: 4.8.0
      sparqljson-to-tree: 3.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-query-source-identify-rdfjs@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-source-identify': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-entries-sort-cardinality@2.10.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-join-entries-sort-cardinality@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/core': 5.4.0

  '@comunica/actor-rdf-join-entries-sort-selectivity@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/bus-rdf-join-selectivity': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-rdf-join-inner-hash@2.10.1':
    dependencies:
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-hash@5.4.0':
    dependencies:
      '@comunica/bus-hash-bindings': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-bindings-index': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      asynciterator: 3.10.0
      asyncjoin: 1.2.5
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind-source@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/bus-rdf-join-entries-sort': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-bind@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-empty@2.10.1':
    dependencies:
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-empty@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@comunica/utils-query-operation': 5.4.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/bus-rdf-join-entries-sort': 2.10.0
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-multi-smallest@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-nestedloop@2.10.1':
    dependencies:
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-nestedloop@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-none@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/metadata': 2.10.0
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-none@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-single@2.10.1':
    dependencies:
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-single@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-symmetrichash@2.10.1':
    dependencies:
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-inner-symmetrichash@5.4.0':
    dependencies:
      '@comunica/bus-hash-bindings': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-minus-hash-undef@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-minus-hash@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-minus-hash@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-bindings-index': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@rdfjs/types': 2.0.1
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-bind@2.10.1':
    dependencies:
      '@comunica/actor-rdf-join-inner-multi-bind': 2.10.1
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/context-entries': 2.10.0
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-bind@5.4.0':
    dependencies:
      '@comunica/actor-rdf-join-inner-multi-bind': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-hash@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-bindings-index': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      asynciterator: 3.10.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-nestedloop@2.10.1':
    dependencies:
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-optional-nestedloop@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-selectivity-variable-counting@2.10.0':
    dependencies:
      '@comunica/bus-rdf-join-selectivity': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/mediatortype-accuracy': 2.10.0
      sparqlalgebrajs: 4.3.8

  '@comunica/actor-rdf-join-selectivity-variable-counting@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-selectivity': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-accuracy': 5.4.0
      '@comunica/utils-algebra': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-cancontainundefs@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-accumulate-cardinality@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/actor-rdf-metadata-accumulate-cardinality@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-pagesize@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-accumulate-pagesize@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-requesttime@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-accumulate-requesttime@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0

  '@comunica/actor-rdf-metadata-all@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata': 2.10.0
      '@comunica/core': 2.10.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-metadata-extract-allow-http-methods@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-extract-hydra-controls@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1
      '@types/uritemplate': 0.3.6
      uritemplate: 0.3.4

  '@comunica/actor-rdf-metadata-extract-hydra-count@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-extract-hydra-pagesize@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-extract-patch-sparql-update@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-extract-put-accepted@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-extract-request-time@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-metadata-extract-sparql-service@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/core': 2.10.0
      relative-to-absolute-iri: 1.0.8

  '@comunica/actor-rdf-metadata-primary-topic@2.10.0':
    dependencies:
      '@comunica/bus-rdf-metadata': 2.10.0
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0

  '@comunica/actor-rdf-parse-html-microdata@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 2.10.0
      '@comunica/core': 2.10.0
      microdata-rdf-streaming-parser: 2.0.1

  '@comunica/actor-rdf-parse-html-microdata@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      microdata-rdf-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html-rdfa@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 2.10.0
      '@comunica/core': 2.10.0
      rdfa-streaming-parser: 2.0.1

  '@comunica/actor-rdf-parse-html-rdfa@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      rdfa-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html-script@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/bus-rdf-parse-html': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html-script@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/bus-rdf-parse-html': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      htmlparser2: 9.1.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-parse-html@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      htmlparser2: 10.1.0
      readable-stream: 4.8.0

  '@comunica/actor-rdf-parse-jsonld@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      jsonld-context-parser: 2.4.0
      jsonld-streaming-parser: 3.4.0
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-jsonld@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      jsonld-context-parser: 2.4.0
      jsonld-streaming-parser: 4.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-n3@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/types': 2.10.0
      n3: 1.26.0

  '@comunica/actor-rdf-parse-n3@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      n3: 1.26.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-rdfxml@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/types': 2.10.0
      rdfxml-streaming-parser: 2.4.0

  '@comunica/actor-rdf-parse-rdfxml@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      rdfxml-streaming-parser: 2.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-shaclc@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0
      shaclc-parse: 1.4.3
      stream-to-string: 1.2.1

  '@comunica/actor-rdf-parse-shaclc@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0
      shaclc-parse: 1.4.3

  '@comunica/actor-rdf-parse-xml-rdfa@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/types': 2.10.0
      rdfa-streaming-parser: 2.0.1

  '@comunica/actor-rdf-parse-xml-rdfa@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      rdfa-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-hypermedia-links-next@2.10.0':
    dependencies:
      '@comunica/bus-rdf-resolve-hypermedia-links': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo@2.10.0':
    dependencies:
      '@comunica/bus-rdf-resolve-hypermedia-links': 2.10.0
      '@comunica/bus-rdf-resolve-hypermedia-links-queue': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/actor-rdf-resolve-hypermedia-none@2.10.0':
    dependencies:
      '@comunica/actor-rdf-resolve-quad-pattern-rdfjs-source': 2.10.0
      '@comunica/bus-rdf-resolve-hypermedia': 2.10.0
      rdf-store-stream: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-hypermedia-qpf@2.10.0':
    dependencies:
      '@comunica/actor-rdf-metadata-extract-hydra-controls': 2.10.0
      '@comunica/bus-dereference-rdf': 2.10.0
      '@comunica/bus-rdf-metadata': 2.10.0
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/bus-rdf-resolve-hypermedia': 2.10.0
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-hypermedia-sparql@2.10.2':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-rdf-resolve-hypermedia': 2.10.0
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      fetch-sparql-endpoint: 4.2.1
      lru-cache: 10.4.3
      rdf-data-factory: 1.1.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-quad-pattern-federated@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-metadata-accumulate': 2.10.0
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/data-factory': 2.7.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-quad-pattern-hypermedia@2.10.1':
    dependencies:
      '@comunica/bus-dereference-rdf': 2.10.0
      '@comunica/bus-http-invalidate': 2.10.0
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-metadata': 2.10.0
      '@comunica/bus-rdf-metadata-accumulate': 2.10.0
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/bus-rdf-resolve-hypermedia': 2.10.0
      '@comunica/bus-rdf-resolve-hypermedia-links': 2.10.0
      '@comunica/bus-rdf-resolve-hypermedia-links-queue': 2.10.0
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      lru-cache: 10.4.3
      rdf-data-factory: 1.1.3
      rdf-streaming-store: 1.1.5
      readable-stream: 4.8.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-quad-pattern-rdfjs-source@2.10.0':
    dependencies:
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      rdf-terms: 1.11.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-resolve-quad-pattern-string-source@2.10.0':
    dependencies:
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      lru-cache: 10.4.3
      rdf-store-stream: 2.0.1
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-serialize-jsonld@2.10.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 2.10.0
      '@comunica/types': 2.10.0
      jsonld-streaming-serializer: 2.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-serialize-n3@2.10.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 2.10.0
      '@comunica/types': 2.10.0
      n3: 1.26.0

  '@comunica/actor-rdf-serialize-shaclc@2.10.0':
    dependencies:
      '@comunica/bus-rdf-serialize': 2.10.0
      '@comunica/types': 2.10.0
      arrayify-stream: 2.0.1
      readable-stream: 4.8.0
      shaclc-write: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-patch-sparql-update@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-rdf-update-hypermedia': 2.10.2
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      cross-fetch: 4.1.0
      rdf-string-ttl: 1.3.2
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-put-ldp@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-rdf-serialize': 2.10.0
      '@comunica/bus-rdf-update-hypermedia': 2.10.2
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      cross-fetch: 4.1.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-hypermedia-sparql@2.10.2':
    dependencies:
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-rdf-update-hypermedia': 2.10.2
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      fetch-sparql-endpoint: 4.2.1
      rdf-string-ttl: 1.3.2
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-quads-hypermedia@2.10.2':
    dependencies:
      '@comunica/bus-dereference-rdf': 2.10.0
      '@comunica/bus-http-invalidate': 2.10.0
      '@comunica/bus-rdf-metadata': 2.10.0
      '@comunica/bus-rdf-metadata-extract': 2.10.0
      '@comunica/bus-rdf-update-hypermedia': 2.10.2
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      lru-cache: 10.4.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-quads-rdfjs-store@2.10.2':
    dependencies:
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-update-quads-rdfjs-store@5.4.0':
    dependencies:
      '@comunica/bus-rdf-update-quads': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      event-emitter-promisify: 1.1.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-term-comparator-factory-expression-evaluator@5.4.0':
    dependencies:
      '@comunica/actor-expression-evaluator-factory-default': 5.4.0
      '@comunica/actor-function-factory-term-lesser-than': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-term-comparator-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bindings-factory@2.10.1':
    dependencies:
      '@rdfjs/types': 2.0.1
      immutable: 4.3.9
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3

  '@comunica/bus-bindings-aggregator-factory@5.4.0':
    dependencies:
      '@comunica/bus-expression-evaluator-factory': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-context-preprocess@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/bus-context-preprocess@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-dereference-rdf@2.10.0':
    dependencies:
      '@comunica/bus-dereference': 2.10.0
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-dereference@2.10.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 2.10.0
      '@comunica/actor-abstract-parse': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-expression-evaluator-factory@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-function-factory@5.4.0':
    dependencies:
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-expression-evaluator': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-hash-bindings@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/bus-hash-bindings@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-hash-quads@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      rdf-data-factory: 2.1.0

  '@comunica/bus-http-invalidate@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0

  '@comunica/bus-http-invalidate@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/bus-http@2.10.2':
    dependencies:
      '@comunica/core': 2.10.0
      '@smessie/readable-web-to-node-stream': 3.0.3
      is-stream: 2.0.1
      readable-stream-node-to-web: 1.0.1
      web-streams-ponyfill: 1.4.2

  '@comunica/bus-http@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      is-stream: 2.0.1
      readable-from-web: 1.0.0
      readable-stream-node-to-web: 1.0.1

  '@comunica/bus-http@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@jeswr/stream-to-string': 2.0.0
      is-stream: 2.0.1
      readable-from-web: 1.0.0
      readable-stream-node-to-web: 1.0.1

  '@comunica/bus-init@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      readable-stream: 4.8.0

  '@comunica/bus-init@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

  '@comunica/bus-init@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      readable-stream: 4.8.0

  '@comunica/bus-merge-bindings-context@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-optimize-query-operation@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      sparqlalgebrajs: 4.3.8

  '@comunica/bus-optimize-query-operation@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0

  '@comunica/bus-query-operation@2.10.1':
    dependencies:
      '@comunica/bindings-factory': 2.10.1
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/data-factory': 2.7.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-query-operation@5.4.0':
    dependencies:
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-query-parse@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1
      sparqlalgebrajs: 4.3.8

  '@comunica/bus-query-parse@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-query-process@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0

  '@comunica/bus-query-result-serialize@2.10.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/bus-query-result-serialize@5.4.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-query-source-identify@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@comunica/utils-metadata': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0

  '@comunica/bus-rdf-join-entries-sort@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/bus-rdf-join-entries-sort@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-join-selectivity@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/mediatortype-accuracy': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/bus-rdf-join-selectivity@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-accuracy': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-join@2.10.1':
    dependencies:
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/bus-rdf-join-selectivity': 2.10.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/metadata': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-join@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-entries-sort': 5.4.0
      '@comunica/bus-rdf-join-selectivity': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-iterator': 5.0.0
      '@comunica/utils-metadata': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-metadata-accumulate@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/bus-rdf-metadata-accumulate@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-metadata-extract@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-metadata@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse-html@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse-html@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse@2.10.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 2.10.0
      '@comunica/actor-abstract-parse': 2.10.0
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/actor-abstract-parse': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-resolve-hypermedia-links-queue@2.10.0':
    dependencies:
      '@comunica/bus-rdf-resolve-hypermedia-links': 2.10.0
      '@comunica/core': 2.10.0

  '@comunica/bus-rdf-resolve-hypermedia-links@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-resolve-hypermedia@2.10.0':
    dependencies:
      '@comunica/bus-rdf-resolve-quad-pattern': 2.10.0
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-resolve-quad-pattern@2.10.0':
    dependencies:
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-serialize@2.10.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 2.10.0
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-update-hypermedia@2.10.2':
    dependencies:
      '@comunica/bus-rdf-update-quads': 2.10.2
      '@comunica/core': 2.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-update-quads@2.10.2':
    dependencies:
      '@comunica/actor-rdf-resolve-quad-pattern-federated': 2.10.1
      '@comunica/bus-http': 2.10.2
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-rdf-update-quads@5.4.0':
    dependencies:
      '@comunica/actor-optimize-query-operation-query-source-skolemize': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/bus-term-comparator-factory@5.4.0':
    dependencies:
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@rdfjs/types': 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/config-query-sparql@2.7.0': {}

  '@comunica/config-query-sparql@4.4.0': {}

  '@comunica/config-query-sparql@5.4.1': {}

  '@comunica/context-entries@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0
      '@rdfjs/types': 2.0.1
      jsonld-context-parser: 2.4.0
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  '@comunica/context-entries@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      jsonld-context-parser: 2.4.0
      sparqlalgebrajs: 5.0.2
    transitivePeerDependencies:
      - encoding

  '@comunica/context-entries@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      jsonld-context-parser: 2.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/core@2.10.0':
    dependencies:
      '@comunica/types': 2.10.0
      immutable: 4.3.9

  '@comunica/core@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      immutable: 5.2.1

  '@comunica/core@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      immutable: 5.2.1

  '@comunica/data-factory@2.7.0':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@comunica/expression-evaluator@2.10.0':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/spark-md5': 3.0.5
      '@types/uuid': 9.0.8
      bignumber.js: 9.3.1
      hash.js: 1.1.7
      lru-cache: 10.4.3
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      relative-to-absolute-iri: 1.0.8
      spark-md5: 3.0.2
      sparqlalgebrajs: 4.3.8
      uuid: 9.0.1

  '@comunica/logger-pretty@2.10.0':
    dependencies:
      '@comunica/types': 2.10.0
      object-inspect: 1.14.0
      process: 0.11.10

  '@comunica/logger-pretty@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      object-inspect: 1.14.0
      process: 0.11.10

  '@comunica/logger-void@2.10.0':
    dependencies:
      '@comunica/types': 2.10.0

  '@comunica/logger-void@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0

  '@comunica/mediator-all@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0

  '@comunica/mediator-all@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-combine-pipeline@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/types': 2.10.0

  '@comunica/mediator-combine-pipeline@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/mediator-combine-pipeline@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/mediator-combine-union@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0

  '@comunica/mediator-combine-union@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-combine-union@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-join-coefficients-fixed@2.10.1':
    dependencies:
      '@comunica/bus-rdf-join': 2.10.1
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/mediatortype-join-coefficients': 2.10.0
      '@comunica/types': 2.10.0
    transitivePeerDependencies:
      - encoding

  '@comunica/mediator-join-coefficients-fixed@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/mediator-number@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0

  '@comunica/mediator-number@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-number@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-race@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0

  '@comunica/mediator-race@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-race@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediatortype-accuracy@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0

  '@comunica/mediatortype-accuracy@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediatortype-httprequests@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0

  '@comunica/mediatortype-join-coefficients@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@rdfjs/types': 2.0.1

  '@comunica/mediatortype-join-coefficients@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/mediatortype-time@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0

  '@comunica/mediatortype-time@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediatortype-time@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/metadata@2.10.0':
    dependencies:
      '@comunica/types': 2.10.0

  '@comunica/query-sparql-rdfjs-lite@5.2.3':
    dependencies:
      '@comunica/actor-bindings-aggregator-factory-average': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-count': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-group-concat': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-max': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-min': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-sample': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-sum': 5.4.0
      '@comunica/actor-bindings-aggregator-factory-wildcard-count': 5.4.0
      '@comunica/actor-context-preprocess-convert-shortcuts': 5.4.0
      '@comunica/actor-context-preprocess-set-defaults': 5.4.0
      '@comunica/actor-context-preprocess-source-to-destination': 5.4.0
      '@comunica/actor-expression-evaluator-factory-default': 5.4.0
      '@comunica/actor-function-factory-expression-bnode': 5.4.0
      '@comunica/actor-function-factory-expression-bound': 5.4.0
      '@comunica/actor-function-factory-expression-coalesce': 5.4.0
      '@comunica/actor-function-factory-expression-concat': 5.4.0
      '@comunica/actor-function-factory-expression-extensions': 5.4.0
      '@comunica/actor-function-factory-expression-if': 5.4.0
      '@comunica/actor-function-factory-expression-in': 5.4.0
      '@comunica/actor-function-factory-expression-logical-and': 5.4.0
      '@comunica/actor-function-factory-expression-logical-or': 5.4.0
      '@comunica/actor-function-factory-expression-not-in': 5.4.0
      '@comunica/actor-function-factory-expression-same-term': 5.4.0
      '@comunica/actor-function-factory-term-abs': 5.4.0
      '@comunica/actor-function-factory-term-addition': 5.4.0
      '@comunica/actor-function-factory-term-ceil': 5.4.0
      '@comunica/actor-function-factory-term-contains': 5.4.0
      '@comunica/actor-function-factory-term-datatype': 5.4.0
      '@comunica/actor-function-factory-term-day': 5.4.0
      '@comunica/actor-function-factory-term-division': 5.4.0
      '@comunica/actor-function-factory-term-encode-for-uri': 5.4.0
      '@comunica/actor-function-factory-term-equality': 5.4.0
      '@comunica/actor-function-factory-term-floor': 5.4.0
      '@comunica/actor-function-factory-term-greater-than': 5.4.0
      '@comunica/actor-function-factory-term-greater-than-equal': 5.4.0
      '@comunica/actor-function-factory-term-has-lang': 5.4.0
      '@comunica/actor-function-factory-term-has-langdir': 5.4.0
      '@comunica/actor-function-factory-term-hours': 5.4.0
      '@comunica/actor-function-factory-term-inequality': 5.4.0
      '@comunica/actor-function-factory-term-iri': 5.4.0
      '@comunica/actor-function-factory-term-is-blank': 5.4.0
      '@comunica/actor-function-factory-term-is-iri': 5.4.0
      '@comunica/actor-function-factory-term-is-literal': 5.4.0
      '@comunica/actor-function-factory-term-is-numeric': 5.4.0
      '@comunica/actor-function-factory-term-is-triple': 5.4.0
      '@comunica/actor-function-factory-term-lang': 5.4.0
      '@comunica/actor-function-factory-term-langdir': 5.4.0
      '@comunica/actor-function-factory-term-langmatches': 5.4.0
      '@comunica/actor-function-factory-term-lcase': 5.4.0
      '@comunica/actor-function-factory-term-lesser-than': 5.4.0
      '@comunica/actor-function-factory-term-lesser-than-equal': 5.4.0
      '@comunica/actor-function-factory-term-md5': 5.4.0
      '@comunica/actor-function-factory-term-minutes': 5.4.0
      '@comunica/actor-function-factory-term-month': 5.4.0
      '@comunica/actor-function-factory-term-multiplication': 5.4.0
      '@comunica/actor-function-factory-term-not': 5.4.0
      '@comunica/actor-function-factory-term-now': 5.4.0
      '@comunica/actor-function-factory-term-object': 5.4.0
      '@comunica/actor-function-factory-term-predicate': 5.4.0
      '@comunica/actor-function-factory-term-rand': 5.4.0
      '@comunica/actor-function-factory-term-regex': 5.4.0
      '@comunica/actor-function-factory-term-replace': 5.4.0
      '@comunica/actor-function-factory-term-round': 5.4.0
      '@comunica/actor-function-factory-term-seconds': 5.4.0
      '@comunica/actor-function-factory-term-sha1': 5.4.0
      '@comunica/actor-function-factory-term-sha256': 5.4.0
      '@comunica/actor-function-factory-term-sha384': 5.4.0
      '@comunica/actor-function-factory-term-sha512': 5.4.0
      '@comunica/actor-function-factory-term-str': 5.4.0
      '@comunica/actor-function-factory-term-str-after': 5.4.0
      '@comunica/actor-function-factory-term-str-before': 5.4.0
      '@comunica/actor-function-factory-term-str-dt': 5.4.0
      '@comunica/actor-function-factory-term-str-ends': 5.4.0
      '@comunica/actor-function-factory-term-str-lang': 5.4.0
      '@comunica/actor-function-factory-term-str-langdir': 5.4.0
      '@comunica/actor-function-factory-term-str-len': 5.4.0
      '@comunica/actor-function-factory-term-str-starts': 5.4.0
      '@comunica/actor-function-factory-term-str-uuid': 5.4.0
      '@comunica/actor-function-factory-term-sub-str': 5.4.0
      '@comunica/actor-function-factory-term-subject': 5.4.0
      '@comunica/actor-function-factory-term-subtraction': 5.4.0
      '@comunica/actor-function-factory-term-timezone': 5.4.0
      '@comunica/actor-function-factory-term-triple': 5.4.0
      '@comunica/actor-function-factory-term-tz': 5.4.0
      '@comunica/actor-function-factory-term-ucase': 5.4.0
      '@comunica/actor-function-factory-term-unary-minus': 5.4.0
      '@comunica/actor-function-factory-term-unary-plus': 5.4.0
      '@comunica/actor-function-factory-term-uuid': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-boolean': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-date': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-datetime': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-day-time-duration': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-decimal': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-double': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-duration': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-float': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-integer': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-string': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-time': 5.4.0
      '@comunica/actor-function-factory-term-xsd-to-year-month-duration': 5.4.0
      '@comunica/actor-function-factory-term-year': 5.4.0
      '@comunica/actor-hash-bindings-murmur': 5.4.0
      '@comunica/actor-hash-quads-murmur': 5.4.0
      '@comunica/actor-init-query': 5.4.0
      '@comunica/actor-optimize-query-operation-assign-sources-exhaustive': 5.4.0
      '@comunica/actor-optimize-query-operation-bgp-to-join': 5.4.0
      '@comunica/actor-optimize-query-operation-construct-distinct': 5.4.0
      '@comunica/actor-optimize-query-operation-describe-to-constructs-subject': 5.4.0
      '@comunica/actor-optimize-query-operation-distinct-terms-pushdown': 5.4.0
      '@comunica/actor-optimize-query-operation-filter-pushdown': 5.4.0
      '@comunica/actor-optimize-query-operation-group-file-sources': 5.4.0
      '@comunica/actor-optimize-query-operation-group-sources': 5.4.0
      '@comunica/actor-optimize-query-operation-join-bgp': 5.4.0
      '@comunica/actor-optimize-query-operation-join-connected': 5.4.0
      '@comunica/actor-optimize-query-operation-leftjoin-expression-pushdown': 5.4.0
      '@comunica/actor-optimize-query-operation-prune-empty-source-operations': 5.4.0
      '@comunica/actor-optimize-query-operation-query-source-identify': 5.4.0
      '@comunica/actor-optimize-query-operation-query-source-skolemize': 5.4.0
      '@comunica/actor-optimize-query-operation-rewrite-add': 5.4.0
      '@comunica/actor-optimize-query-operation-rewrite-copy': 5.4.0
      '@comunica/actor-optimize-query-operation-rewrite-move': 5.4.0
      '@comunica/actor-query-operation-ask': 5.4.0
      '@comunica/actor-query-operation-bgp-join': 5.4.0
      '@comunica/actor-query-operation-construct': 5.4.0
      '@comunica/actor-query-operation-distinct-identity': 5.4.0
      '@comunica/actor-query-operation-extend': 5.4.0
      '@comunica/actor-query-operation-filter': 5.4.0
      '@comunica/actor-query-operation-from-quad': 5.4.0
      '@comunica/actor-query-operation-group': 5.4.0
      '@comunica/actor-query-operation-join': 5.4.0
      '@comunica/actor-query-operation-leftjoin': 5.4.0
      '@comunica/actor-query-operation-minus': 5.4.0
      '@comunica/actor-query-operation-nodes': 5.4.0
      '@comunica/actor-query-operation-nop': 5.4.0
      '@comunica/actor-query-operation-orderby': 5.4.0
      '@comunica/actor-query-operation-path-alt': 5.4.0
      '@comunica/actor-query-operation-path-inv': 5.4.0
      '@comunica/actor-query-operation-path-link': 5.4.0
      '@comunica/actor-query-operation-path-nps': 5.4.0
      '@comunica/actor-query-operation-path-one-or-more': 5.4.0
      '@comunica/actor-query-operation-path-seq': 5.4.0
      '@comunica/actor-query-operation-path-zero-or-more': 5.4.0
      '@comunica/actor-query-operation-path-zero-or-one': 5.4.0
      '@comunica/actor-query-operation-project': 5.4.0
      '@comunica/actor-query-operation-reduced-hash': 5.4.0
      '@comunica/actor-query-operation-slice': 5.4.0
      '@comunica/actor-query-operation-source': 5.4.0
      '@comunica/actor-query-operation-union': 5.4.0
      '@comunica/actor-query-operation-update-clear': 5.4.0
      '@comunica/actor-query-operation-update-compositeupdate': 5.4.0
      '@comunica/actor-query-operation-update-create': 5.4.0
      '@comunica/actor-query-operation-update-deleteinsert': 5.4.0
      '@comunica/actor-query-operation-update-drop': 5.4.0
      '@comunica/actor-query-operation-update-load': 5.4.0
      '@comunica/actor-query-operation-values': 5.4.0
      '@comunica/actor-query-parse-sparql': 5.4.0
      '@comunica/actor-query-process-sequential': 5.4.0
      '@comunica/actor-query-source-identify-rdfjs': 5.4.0
      '@comunica/actor-rdf-join-entries-sort-cardinality': 5.4.0
      '@comunica/actor-rdf-join-entries-sort-selectivity': 5.4.0
      '@comunica/actor-rdf-join-inner-hash': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-bind': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-bind-source': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-empty': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-smallest': 5.4.0
      '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings': 5.4.0
      '@comunica/actor-rdf-join-inner-nestedloop': 5.4.0
      '@comunica/actor-rdf-join-inner-none': 5.4.0
      '@comunica/actor-rdf-join-inner-single': 5.4.0
      '@comunica/actor-rdf-join-inner-symmetrichash': 5.4.0
      '@comunica/actor-rdf-join-minus-hash': 5.4.0
      '@comunica/actor-rdf-join-optional-bind': 5.4.0
      '@comunica/actor-rdf-join-optional-hash': 5.4.0
      '@comunica/actor-rdf-join-optional-nestedloop': 5.4.0
      '@comunica/actor-rdf-join-selectivity-variable-counting': 5.4.0
      '@comunica/actor-rdf-metadata-accumulate-cardinality': 5.4.0
      '@comunica/actor-rdf-metadata-accumulate-pagesize': 5.4.0
      '@comunica/actor-rdf-metadata-accumulate-requesttime': 5.4.0
      '@comunica/actor-rdf-update-quads-rdfjs-store': 5.4.0
      '@comunica/actor-term-comparator-factory-expression-evaluator': 5.4.0
      '@comunica/bus-function-factory': 5.4.0
      '@comunica/bus-http-invalidate': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/config-query-sparql': 5.4.1
      '@comunica/core': 5.4.0
      '@comunica/logger-void': 5.4.0
      '@comunica/mediator-all': 5.4.0
      '@comunica/mediator-combine-pipeline': 5.4.0
      '@comunica/mediator-combine-union': 5.4.0
      '@comunica/mediator-join-coefficients-fixed': 5.4.0
      '@comunica/mediator-number': 5.4.0
      '@comunica/mediator-race': 5.4.0
      '@comunica/runner': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/query-sparql@2.10.2':
    dependencies:
      '@comunica/actor-context-preprocess-source-to-destination': 2.10.0
      '@comunica/actor-dereference-fallback': 2.10.0
      '@comunica/actor-dereference-http': 2.10.2
      '@comunica/actor-dereference-rdf-parse': 2.10.0
      '@comunica/actor-hash-bindings-sha1': 2.10.0
      '@comunica/actor-http-fetch': 2.10.2
      '@comunica/actor-http-proxy': 2.10.2
      '@comunica/actor-http-wayback': 2.10.2
      '@comunica/actor-init-query': 2.10.2
      '@comunica/actor-optimize-query-operation-bgp-to-join': 2.10.0
      '@comunica/actor-optimize-query-operation-join-bgp': 2.10.0
      '@comunica/actor-optimize-query-operation-join-connected': 2.10.0
      '@comunica/actor-query-operation-ask': 2.10.1
      '@comunica/actor-query-operation-bgp-join': 2.10.1
      '@comunica/actor-query-operation-construct': 2.10.1
      '@comunica/actor-query-operation-describe-subject': 2.10.1
      '@comunica/actor-query-operation-distinct-hash': 2.10.1
      '@comunica/actor-query-operation-extend': 2.10.1
      '@comunica/actor-query-operation-filter-sparqlee': 2.10.1
      '@comunica/actor-query-operation-from-quad': 2.10.1
      '@comunica/actor-query-operation-group': 2.10.1
      '@comunica/actor-query-operation-join': 2.10.1
      '@comunica/actor-query-operation-leftjoin': 2.10.1
      '@comunica/actor-query-operation-minus': 2.10.1
      '@comunica/actor-query-operation-nop': 2.10.1
      '@comunica/actor-query-operation-orderby-sparqlee': 2.10.1
      '@comunica/actor-query-operation-path-alt': 2.10.1
      '@comunica/actor-query-operation-path-inv': 2.10.1
      '@comunica/actor-query-operation-path-link': 2.10.1
      '@comunica/actor-query-operation-path-nps': 2.10.1
      '@comunica/actor-query-operation-path-one-or-more': 2.10.1
      '@comunica/actor-query-operation-path-seq': 2.10.1
      '@comunica/actor-query-operation-path-zero-or-more': 2.10.1
      '@comunica/actor-query-operation-path-zero-or-one': 2.10.1
      '@comunica/actor-query-operation-project': 2.10.1
      '@comunica/actor-query-operation-quadpattern': 2.10.1
      '@comunica/actor-query-operation-reduced-hash': 2.10.1
      '@comunica/actor-query-operation-service': 2.10.1
      '@comunica/actor-query-operation-slice': 2.10.1
      '@comunica/actor-query-operation-sparql-endpoint': 2.10.2
      '@comunica/actor-query-operation-union': 2.10.1
      '@comunica/actor-query-operation-update-add-rewrite': 2.10.1
      '@comunica/actor-query-operation-update-clear': 2.10.2
      '@comunica/actor-query-operation-update-compositeupdate': 2.10.1
      '@comunica/actor-query-operation-update-copy-rewrite': 2.10.1
      '@comunica/actor-query-operation-update-create': 2.10.2
      '@comunica/actor-query-operation-update-deleteinsert': 2.10.2
      '@comunica/actor-query-operation-update-drop': 2.10.2
      '@comunica/actor-query-operation-update-load': 2.10.2
      '@comunica/actor-query-operation-update-move-rewrite': 2.10.1
      '@comunica/actor-query-operation-values': 2.10.1
      '@comunica/actor-query-parse-graphql': 2.10.0
      '@comunica/actor-query-parse-sparql': 2.10.0
      '@comunica/actor-query-result-serialize-json': 2.10.0
      '@comunica/actor-query-result-serialize-rdf': 2.10.0
      '@comunica/actor-query-result-serialize-simple': 2.10.0
      '@comunica/actor-query-result-serialize-sparql-csv': 2.10.0
      '@comunica/actor-query-result-serialize-sparql-json': 2.10.2
      '@comunica/actor-query-result-serialize-sparql-tsv': 2.10.0
      '@comunica/actor-query-result-serialize-sparql-xml': 2.10.0
      '@comunica/actor-query-result-serialize-stats': 2.10.2
      '@comunica/actor-query-result-serialize-table': 2.10.0
      '@comunica/actor-query-result-serialize-tree': 2.10.0
      '@comunica/actor-rdf-join-entries-sort-cardinality': 2.10.0
      '@comunica/actor-rdf-join-inner-hash': 2.10.1
      '@comunica/actor-rdf-join-inner-multi-bind': 2.10.1
      '@comunica/actor-rdf-join-inner-multi-empty': 2.10.1
      '@comunica/actor-rdf-join-inner-multi-smallest': 2.10.1
      '@comunica/actor-rdf-join-inner-nestedloop': 2.10.1
      '@comunica/actor-rdf-join-inner-none': 2.10.1
      '@comunica/actor-rdf-join-inner-single': 2.10.1
      '@comunica/actor-rdf-join-inner-symmetrichash': 2.10.1
      '@comunica/actor-rdf-join-minus-hash': 2.10.1
      '@comunica/actor-rdf-join-minus-hash-undef': 2.10.1
      '@comunica/actor-rdf-join-optional-bind': 2.10.1
      '@comunica/actor-rdf-join-optional-nestedloop': 2.10.1
      '@comunica/actor-rdf-join-selectivity-variable-counting': 2.10.0
      '@comunica/actor-rdf-metadata-accumulate-cancontainundefs': 2.10.0
      '@comunica/actor-rdf-metadata-accumulate-cardinality': 2.10.0
      '@comunica/actor-rdf-metadata-accumulate-pagesize': 2.10.0
      '@comunica/actor-rdf-metadata-accumulate-requesttime': 2.10.0
      '@comunica/actor-rdf-metadata-all': 2.10.0
      '@comunica/actor-rdf-metadata-extract-allow-http-methods': 2.10.0
      '@comunica/actor-rdf-metadata-extract-hydra-controls': 2.10.0
      '@comunica/actor-rdf-metadata-extract-hydra-count': 2.10.0
      '@comunica/actor-rdf-metadata-extract-hydra-pagesize': 2.10.0
      '@comunica/actor-rdf-metadata-extract-patch-sparql-update': 2.10.0
      '@comunica/actor-rdf-metadata-extract-put-accepted': 2.10.0
      '@comunica/actor-rdf-metadata-extract-request-time': 2.10.0
      '@comunica/actor-rdf-metadata-extract-sparql-service': 2.10.0
      '@comunica/actor-rdf-metadata-primary-topic': 2.10.0
      '@comunica/actor-rdf-parse-html': 2.10.0
      '@comunica/actor-rdf-parse-html-microdata': 2.10.0
      '@comunica/actor-rdf-parse-html-rdfa': 2.10.0
      '@comunica/actor-rdf-parse-html-script': 2.10.0
      '@comunica/actor-rdf-parse-jsonld': 2.10.2
      '@comunica/actor-rdf-parse-n3': 2.10.0
      '@comunica/actor-rdf-parse-rdfxml': 2.10.0
      '@comunica/actor-rdf-parse-shaclc': 2.10.0
      '@comunica/actor-rdf-parse-xml-rdfa': 2.10.0
      '@comunica/actor-rdf-resolve-hypermedia-links-next': 2.10.0
      '@comunica/actor-rdf-resolve-hypermedia-links-queue-fifo': 2.10.0
      '@comunica/actor-rdf-resolve-hypermedia-none': 2.10.0
      '@comunica/actor-rdf-resolve-hypermedia-qpf': 2.10.0
      '@comunica/actor-rdf-resolve-hypermedia-sparql': 2.10.2
      '@comunica/actor-rdf-resolve-quad-pattern-federated': 2.10.1
      '@comunica/actor-rdf-resolve-quad-pattern-hypermedia': 2.10.1
      '@comunica/actor-rdf-resolve-quad-pattern-rdfjs-source': 2.10.0
      '@comunica/actor-rdf-resolve-quad-pattern-string-source': 2.10.0
      '@comunica/actor-rdf-serialize-jsonld': 2.10.0
      '@comunica/actor-rdf-serialize-n3': 2.10.0
      '@comunica/actor-rdf-serialize-shaclc': 2.10.0
      '@comunica/actor-rdf-update-hypermedia-patch-sparql-update': 2.10.2
      '@comunica/actor-rdf-update-hypermedia-put-ldp': 2.10.2
      '@comunica/actor-rdf-update-hypermedia-sparql': 2.10.2
      '@comunica/actor-rdf-update-quads-hypermedia': 2.10.2
      '@comunica/actor-rdf-update-quads-rdfjs-store': 2.10.2
      '@comunica/bus-http-invalidate': 2.10.0
      '@comunica/bus-query-operation': 2.10.1
      '@comunica/config-query-sparql': 2.7.0
      '@comunica/core': 2.10.0
      '@comunica/logger-void': 2.10.0
      '@comunica/mediator-all': 2.10.0
      '@comunica/mediator-combine-pipeline': 2.10.0
      '@comunica/mediator-combine-union': 2.10.0
      '@comunica/mediator-join-coefficients-fixed': 2.10.1
      '@comunica/mediator-number': 2.10.0
      '@comunica/mediator-race': 2.10.0
      '@comunica/runner': 2.10.0
      '@comunica/runner-cli': 2.10.0
      '@comunica/types': 2.10.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/runner-cli@2.10.0':
    dependencies:
      '@comunica/core': 2.10.0
      '@comunica/runner': 2.10.0
      '@comunica/types': 2.10.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/runner@2.10.0':
    dependencies:
      '@comunica/bus-init': 2.10.0
      '@comunica/core': 2.10.0
      componentsjs: 5.5.1
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/runner@5.4.0':
    dependencies:
      '@comunica/bus-init': 5.4.0
      '@comunica/core': 5.4.0
      componentsjs: 6.4.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

  '@comunica/types@2.10.0':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      sparqlalgebrajs: 4.3.8

  '@comunica/types@4.5.0':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      lru-cache: 10.4.3
      sparqlalgebrajs: 5.0.2

  '@comunica/types@5.4.0':
    dependencies:
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      '@types/yargs': 17.0.35
      asynciterator: 3.10.0
      lru-cache: 11.6.2

  '@comunica/utils-algebra@5.4.0':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@traqula/algebra-transformations-1-2': 1.3.1
      '@traqula/core': 1.3.0
      rdf-terms: 2.0.0

  '@comunica/utils-bindings-factory@5.4.0':
    dependencies:
      '@comunica/bus-merge-bindings-context': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      immutable: 5.2.1
      rdf-string: 2.0.1

  '@comunica/utils-bindings-index@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/utils-data-factory@5.0.0':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@comunica/utils-expression-evaluator@5.4.0':
    dependencies:
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@rdfjs/types': 2.0.1
      lru-cache: 11.6.2
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/utils-iterator@5.0.0':
    dependencies:
      asynciterator: 3.10.0

  '@comunica/utils-metadata@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0

  '@comunica/utils-query-operation@5.4.0':
    dependencies:
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-bindings-factory': 5.4.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
    transitivePeerDependencies:
      - encoding

  '@dabh/diagnostics@2.0.9':
    dependencies:
      '@so-ric/colorspace': 1.1.6
      enabled: 2.0.0
      kuler: 2.0.0

  '@emnapi/core@2.0.0-beta.2':
    dependencies:
      '@emnapi/wasi-threads': 2.2.0
      tslib: 2.9.1
    optional: true

  '@emnapi/runtime@2.0.0-beta.2':
    dependencies:
      tslib: 2.9.1
    optional: true

  '@emnapi/wasi-threads@2.2.0':
    dependencies:
      tslib: 2.9.1
    optional: true

  '@esbuild/aix-ppc64@0.28.2':
    optional: true

  '@esbuild/android-arm64@0.28.2':
    optional: true

  '@esbuild/android-arm@0.28.2':
    optional: true

  '@esbuild/android-x64@0.28.2':
    optional: true

  '@esbuild/darwin-arm64@0.28.2':
    optional: true

  '@esbuild/darwin-x64@0.28.2':
    optional: true

  '@esbuild/freebsd-arm64@0.28.2':
    optional: true

  '@esbuild/freebsd-x64@0.28.2':
    optional: true

  '@esbuild/linux-arm64@0.28.2':
    optional: true

  '@esbuild/linux-arm@0.28.2':
    optional: true

  '@esbuild/linux-ia32@0.28.2':
    optional: true

  '@esbuild/linux-loong64@0.28.2':
    optional: true

  '@esbuild/linux-mips64el@0.28.2':
    optional: true

  '@esbuild/linux-ppc64@0.28.2':
    optional: true

  '@esbuild/linux-riscv64@0.28.2':
    optional: true

  '@esbuild/linux-s390x@0.28.2':
    optional: true

  '@esbuild/linux-x64@0.28.2':
    optional: true

  '@esbuild/netbsd-arm64@0.28.2':
    optional: true

  '@esbuild/netbsd-x64@0.28.2':
    optional: true

  '@esbuild/openbsd-arm64@0.28.2':
    optional: true

  '@esbuild/openbsd-x64@0.28.2':
    optional: true

  '@esbuild/openharmony-arm64@0.28.2':
    optional: true

  '@esbuild/sunos-x64@0.28.2':
    optional: true

  '@esbuild/win32-arm64@0.28.2':
    optional: true

  '@esbuild/win32-ia32@0.28.2':
    optional: true

  '@esbuild/win32-x64@0.28.2':
    optional: true

  '@eslint-community/eslint-utils@4.10.1(eslint@10.17.0)':
    dependencies:
      eslint: 10.17.0
      eslint-visitor-keys: 3.4.3

  '@eslint-community/eslint-utils@4.10.1(eslint@9.39.5)':
    dependencies:
      eslint: 9.39.5
      eslint-visitor-keys: 3.4.3

  '@eslint-community/regexpp@4.12.4': {}

  '@eslint/config-array@0.21.2':
    dependencies:
      '@eslint/object-schema': 2.1.7
      debug: 4.4.3
      minimatch: 3.1.5
    transitivePeerDependencies:
      - supports-color

  '@eslint/config-array@0.23.7':
    dependencies:
      '@eslint/object-schema': 3.0.5
      debug: 4.4.3
      minimatch: 11.0.19
    transitivePeerDependencies:
      - supports-color

  '@eslint/config-helpers@0.4.2':
    dependencies:
      '@eslint/core': 0.17.0

  '@eslint/config-helpers@0.7.0':
    dependencies:
      '@eslint/core': 1.2.1

  '@eslint/core@0.17.0':
    dependencies:
      '@types/json-schema': 7.0.15

  '@eslint/core@1.2.1':
    dependencies:
      '@types/json-schema': 7.0.15

  '@eslint/eslintrc@3.3.7':
    dependencies:
      ajv: 6.15.0
      debug: 4.4.3
      espree: 10.4.0
      globals: 14.0.0
      ignore: 5.3.2
      import-fresh: 3.3.1
      js-yaml: 4.3.3
      minimatch: 3.1.5
      strip-json-comments: 3.1.1
    transitivePeerDependencies:
      - supports-color

  '@eslint/js@10.0.1(eslint@10.17.0)':
    optionalDependencies:
      eslint: 10.17.0

  '@eslint/js@9.39.5': {}

  '@eslint/object-schema@2.1.7': {}

  '@eslint/object-schema@3.0.5': {}

  '@eslint/plugin-kit@0.4.1':
    dependencies:
      '@eslint/core': 0.17.0
      levn: 0.4.1

  '@eslint/plugin-kit@0.7.3':
    dependencies:
      '@eslint/core': 1.2.1
      levn: 0.4.1

  '@exodus/bytes@1.16.0': {}

  '@graphy/content.nt.read@4.3.7':
    dependencies:
      '@graphy/core.data.factory': 4.3.7
      '@graphy/core.iso.stream': 4.3.7

  '@graphy/content.ttl.read@4.3.7':
    dependencies:
      '@graphy/core.data.factory': 4.3.7
      '@graphy/core.iso.stream': 4.3.7
      uri-js: 4.4.1

  '@graphy/core.data.factory@4.3.7':
    dependencies:
      uri-js: 4.4.1

  '@graphy/core.iso.stream@4.3.7':
    dependencies:
      readable-stream: 3.6.2

  '@humanfs/core@0.19.2':
    dependencies:
      '@humanfs/types': 0.15.0

  '@humanfs/node@0.16.8':
    dependencies:
      '@humanfs/core': 0.19.2
      '@humanfs/types': 0.15.0
      '@humanwhocodes/retry': 0.4.3

  '@humanfs/types@0.15.0': {}

  '@humanwhocodes/module-importer@1.0.1': {}

  '@humanwhocodes/retry@0.4.3': {}

  '@inquirer/external-editor@1.0.3(@types/node@20.19.43)':
    dependencies:
      chardet: 2.2.0
      iconv-lite: 0.7.3
    optionalDependencies:
      '@types/node': 20.19.43

  '@ioredis/commands@1.10.0': {}

  '@isaacs/nonrecursive-glob-match@1.1.9': {}

  '@isaacs/ttlcache@1.4.1': {}

  '@jeswr/prefixcc@1.2.1':
    dependencies:
      cross-fetch: 3.2.0
    optionalDependencies:
      fsevents: 2.3.3
    transitivePeerDependencies:
      - encoding

  '@jeswr/pretty-turtle@1.8.2(@rdfjs/types@2.0.1)':
    dependencies:
      '@rdfjs/types': 2.0.1
      n3: 1.26.0
      rdf-string-ttl: 1.3.2

  '@jeswr/stream-to-string@2.0.0':
    dependencies:
      event-emitter-promisify: 1.1.0

  '@jridgewell/sourcemap-codec@1.6.0': {}

  '@keyv/bigmap@1.3.1(keyv@5.6.0)':
    dependencies:
      hashery: 1.5.1
      hookified: 1.15.1
      keyv: 5.6.0

  '@keyv/serialize@1.1.1': {}

  '@koa/cors@5.0.0':
    dependencies:
      vary: 1.1.2

  '@koa/router@13.1.1':
    dependencies:
      debug: 4.4.3
      http-errors: 2.0.1
      koa-compose: 4.1.0
      path-to-regexp: 6.3.0
    transitivePeerDependencies:
      - supports-color

  '@ldo/dataset@1.0.0-alpha.30':
    dependencies:
      '@ldo/rdf-utils': 1.0.0-alpha.30
      '@rdfjs/dataset': 1.1.1
      buffer: 6.0.3
      readable-stream: 4.8.0

  '@ldo/jsonld-dataset-proxy@1.0.0-alpha.32':
    dependencies:
      '@ldo/rdf-utils': 1.0.0-alpha.30
      '@ldo/subscribable-dataset': 1.0.0-alpha.32
      jsonld2graphobject: 0.0.4
    transitivePeerDependencies:
      - encoding

  '@ldo/rdf-utils@1.0.0-alpha.30':
    dependencies:
      '@rdfjs/data-model': 1.3.4
      n3: 1.26.0
      rdf-string: 1.6.3

  '@ldo/subscribable-dataset@1.0.0-alpha.32':
    dependencies:
      '@ldo/dataset': 1.0.0-alpha.30
      '@ldo/rdf-utils': 1.0.0-alpha.30
      uuid: 11.1.1

  '@loaderkit/resolve@1.0.6':
    dependencies:
      '@braidai/lang': 1.1.2

  '@manypkg/find-root@1.1.0':
    dependencies:
      '@babel/runtime': 7.29.20
      '@types/node': 12.20.55
      find-up: 4.1.0
      fs-extra: 8.1.0

  '@manypkg/get-packages@1.1.3':
    dependencies:
      '@babel/runtime': 7.29.20
      '@changesets/types': 4.1.0
      '@manypkg/find-root': 1.1.0
      fs-extra: 8.1.0
      globby: 11.1.0
      read-yaml-file: 1.1.0

  '@microsoft/api-documenter@7.30.21(@types/node@24.19.5)':
    dependencies:
      '@microsoft/api-extractor-model': 7.33.17(@types/node@24.19.5)
      '@microsoft/tsdoc': 0.17.1
      '@rushstack/node-core-library': 5.25.3(@types/node@24.19.5)
      '@rushstack/terminal': 0.24.9(@types/node@24.19.5)
      '@rushstack/ts-command-line': 5.3.19(@types/node@24.19.5)
      js-yaml: 4.3.3
      resolve: 1.22.14
    transitivePeerDependencies:
      - '@types/node'

  '@microsoft/api-extractor-model@7.33.17(@types/node@24.19.5)':
    dependencies:
      '@microsoft/tsdoc': 0.17.1
      '@microsoft/tsdoc-config': 0.18.3
      '@rushstack/node-core-library': 5.25.3(@types/node@24.19.5)
    transitivePeerDependencies:
      - '@types/node'

  '@microsoft/api-extractor-model@7.33.18(@types/node@20.19.43)':
    dependencies:
      '@microsoft/tsdoc': 0.17.1
      '@microsoft/tsdoc-config': 0.18.3
      '@rushstack/node-core-library': 5.25.4(@types/node@20.19.43)
    transitivePeerDependencies:
      - '@types/node'

  '@microsoft/api-extractor@7.61.0(@types/node@20.19.43)':
    dependencies:
      '@microsoft/api-extractor-model': 7.33.18(@types/node@20.19.43)
      '@microsoft/tsdoc': 0.17.1
      '@microsoft/tsdoc-config': 0.18.3
      '@rushstack/node-core-library': 5.25.4(@types/node@20.19.43)
      '@rushstack/rig-package': 0.7.4
      '@rushstack/terminal': 0.24.10(@types/node@20.19.43)
      '@rushstack/ts-command-line': 5.3.20(@types/node@20.19.43)
      diff: 8.0.4
      minimatch: 11.0.19
      resolve: 1.22.14
      semver: 7.7.4
      source-map: 0.6.1
      typescript: 6.0.3
    transitivePeerDependencies:
      - '@types/node'

  '@microsoft/tsdoc-config@0.18.3':
    dependencies:
      '@microsoft/tsdoc': 0.17.1
      ajv: 8.18.0
      jju: 1.4.0
      resolve: 1.22.14

  '@microsoft/tsdoc@0.17.1': {}

  '@napi-rs/wasm-runtime@1.2.6(@emnapi/core@2.0.0-beta.2)(@emnapi/runtime@2.0.0-beta.2)':
    dependencies:
      '@emnapi/core': 2.0.0-beta.2
      '@emnapi/runtime': 2.0.0-beta.2
      '@tybys/wasm-util': 0.10.5
    optional: true

  '@nodelib/fs.scandir@2.1.5':
    dependencies:
      '@nodelib/fs.stat': 2.0.5
      run-parallel: 1.2.0

  '@nodelib/fs.stat@2.0.5': {}

  '@nodelib/fs.walk@1.2.8':
    dependencies:
      '@nodelib/fs.scandir': 2.1.5
      fastq: 1.20.5

  '@one-ini/wasm@0.2.1': {}

  '@oxc-project/types@0.156.0': {}

  '@oxc-project/types@0.163.0': {}

  '@publint/pack@0.1.7':
    dependencies:
      tinyexec: 1.5.1

  '@rdfjs/data-model@1.3.4':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@rdfjs/data-model@2.1.2': {}

  '@rdfjs/dataset@1.1.1':
    dependencies:
      '@rdfjs/data-model': 1.3.4

  '@rdfjs/dataset@2.0.3': {}

  '@rdfjs/environment@1.0.0': {}

  '@rdfjs/namespace@1.1.0':
    dependencies:
      '@rdfjs/data-model': 1.3.4

  '@rdfjs/namespace@2.0.1':
    dependencies:
      '@rdfjs/data-model': 2.1.2

  '@rdfjs/term-map@2.0.2':
    dependencies:
      '@rdfjs/to-ntriples': 3.0.1

  '@rdfjs/term-set@1.1.0':
    dependencies:
      '@rdfjs/to-ntriples': 2.0.0

  '@rdfjs/term-set@2.0.3':
    dependencies:
      '@rdfjs/to-ntriples': 3.0.1

  '@rdfjs/to-ntriples@2.0.0': {}

  '@rdfjs/to-ntriples@3.0.1': {}

  '@rdfjs/types@1.1.2':
    dependencies:
      '@types/node': 20.19.43

  '@rdfjs/types@2.0.1':
    dependencies:
      '@types/node': 20.19.43

  '@rolldown/binding-android-arm-eabi@1.2.19':
    optional: true

  '@rolldown/binding-android-arm-eabi@1.5.1':
    optional: true

  '@rolldown/binding-android-arm64@1.2.19':
    optional: true

  '@rolldown/binding-android-arm64@1.5.1':
    optional: true

  '@rolldown/binding-darwin-arm64@1.2.19':
    optional: true

  '@rolldown/binding-darwin-arm64@1.5.1':
    optional: true

  '@rolldown/binding-darwin-x64@1.2.19':
    optional: true

  '@rolldown/binding-darwin-x64@1.5.1':
    optional: true

  '@rolldown/binding-freebsd-x64@1.2.19':
    optional: true

  '@rolldown/binding-freebsd-x64@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm-gnueabihf@1.2.19':
    optional: true

  '@rolldown/binding-linux-arm-gnueabihf@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm64-gnu@1.2.19':
    optional: true

  '@rolldown/binding-linux-arm64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm64-musl@1.2.19':
    optional: true

  '@rolldown/binding-linux-arm64-musl@1.5.1':
    optional: true

  '@rolldown/binding-linux-ppc64-gnu@1.2.19':
    optional: true

  '@rolldown/binding-linux-ppc64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-s390x-gnu@1.2.19':
    optional: true

  '@rolldown/binding-linux-s390x-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-x64-gnu@1.2.19':
    optional: true

  '@rolldown/binding-linux-x64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-x64-musl@1.2.19':
    optional: true

  '@rolldown/binding-linux-x64-musl@1.5.1':
    optional: true

  '@rolldown/binding-openharmony-arm64@1.2.19':
    optional: true

  '@rolldown/binding-openharmony-arm64@1.5.1':
    optional: true

  '@rolldown/binding-wasm32-wasi@1.2.19':
    dependencies:
      '@emnapi/core': 2.0.0-beta.2
      '@emnapi/runtime': 2.0.0-beta.2
      '@napi-rs/wasm-runtime': 1.2.6(@emnapi/core@2.0.0-beta.2)(@emnapi/runtime@2.0.0-beta.2)
    optional: true

  '@rolldown/binding-wasm32-wasi@1.5.1':
    dependencies:
      '@oxc-project/types': 0.163.0
    optional: true

  '@rolldown/binding-win32-arm64-msvc@1.2.19':
    optional: true

  '@rolldown/binding-win32-arm64-msvc@1.5.1':
    optional: true

  '@rolldown/binding-win32-x64-msvc@1.2.19':
    optional: true

  '@rolldown/binding-win32-x64-msvc@1.5.1':
    optional: true

  '@rolldown/pluginutils@1.1.2': {}

  '@rollup/rollup-android-arm-eabi@4.71.1':
    optional: true

  '@rollup/rollup-android-arm64@4.71.1':
    optional: true

  '@rollup/rollup-android-x64@4.71.1':
    optional: true

  '@rollup/rollup-darwin-arm64@4.71.1':
    optional: true

  '@rollup/rollup-darwin-x64@4.71.1':
    optional: true

  '@rollup/rollup-freebsd-arm64@4.71.1':
    optional: true

  '@rollup/rollup-freebsd-x64@4.71.1':
    optional: true

  '@rollup/rollup-linux-arm-gnueabihf@4.71.1':
    optional: true

  '@rollup/rollup-linux-arm-musleabihf@4.71.1':
    optional: true

  '@rollup/rollup-linux-arm64-gnu@4.71.1':
    optional: true

  '@rollup/rollup-linux-arm64-musl@4.71.1':
    optional: true

  '@rollup/rollup-linux-loong64-gnu@4.71.1':
    optional: true

  '@rollup/rollup-linux-loong64-musl@4.71.1':
    optional: true

  '@rollup/rollup-linux-ppc64-gnu@4.71.1':
    optional: true

  '@rollup/rollup-linux-ppc64-musl@4.71.1':
    optional: true

  '@rollup/rollup-linux-riscv64-gnu@4.71.1':
    optional: true

  '@rollup/rollup-linux-riscv64-musl@4.71.1':
    optional: true

  '@rollup/rollup-linux-s390x-gnu@4.71.1':
    optional: true

  '@rollup/rollup-linux-x64-gnu@4.71.1':
    optional: true

  '@rollup/rollup-linux-x64-musl@4.71.1':
    optional: true

  '@rollup/rollup-openbsd-x64@4.71.1':
    optional: true

  '@rollup/rollup-openharmony-arm64@4.71.1':
    optional: true

  '@rollup/rollup-win32-arm64-msvc@4.71.1':
    optional: true

  '@rollup/rollup-win32-ia32-msvc@4.71.1':
    optional: true

  '@rollup/rollup-win32-x64-gnu@4.71.1':
    optional: true

  '@rollup/rollup-win32-x64-msvc@4.71.1':
    optional: true

  '@rubensworks/saxes@6.0.1':
    dependencies:
      xmlchars: 2.2.0

  '@rushstack/node-core-library@5.25.3(@types/node@24.19.5)':
    dependencies:
      ajv: 8.20.0
      ajv-draft-04: 1.0.0(ajv@8.20.0)
      ajv-formats: 3.0.1(ajv@8.20.0)
      fs-extra: 11.3.6
      import-lazy: 4.0.0
      jju: 1.4.0
      resolve: 1.22.14
      semver: 7.7.4
    optionalDependencies:
      '@types/node': 24.19.5

  '@rushstack/node-core-library@5.25.4(@types/node@20.19.43)':
    dependencies:
      ajv: 8.20.0
      ajv-draft-04: 1.0.0(ajv@8.20.0)
      ajv-formats: 3.0.1(ajv@8.20.0)
      fs-extra: 11.3.6
      import-lazy: 4.0.0
      jju: 1.4.0
      resolve: 1.22.14
      semver: 7.7.4
    optionalDependencies:
      '@types/node': 20.19.43

  '@rushstack/problem-matcher@0.2.1(@types/node@20.19.43)':
    optionalDependencies:
      '@types/node': 20.19.43

  '@rushstack/problem-matcher@0.2.1(@types/node@24.19.5)':
    optionalDependencies:
      '@types/node': 24.19.5

  '@rushstack/rig-package@0.7.4':
    dependencies:
      jju: 1.4.0
      resolve: 1.22.14

  '@rushstack/terminal@0.24.10(@types/node@20.19.43)':
    dependencies:
      '@rushstack/node-core-library': 5.25.4(@types/node@20.19.43)
      '@rushstack/problem-matcher': 0.2.1(@types/node@20.19.43)
      supports-color: 8.1.1
    optionalDependencies:
      '@types/node': 20.19.43

  '@rushstack/terminal@0.24.9(@types/node@24.19.5)':
    dependencies:
      '@rushstack/node-core-library': 5.25.3(@types/node@24.19.5)
      '@rushstack/problem-matcher': 0.2.1(@types/node@24.19.5)
      supports-color: 8.1.1
    optionalDependencies:
      '@types/node': 24.19.5

  '@rushstack/ts-command-line@5.3.19(@types/node@24.19.5)':
    dependencies:
      '@rushstack/terminal': 0.24.9(@types/node@24.19.5)
      '@types/argparse': 1.0.38
      argparse: 1.0.10
      string-argv: 0.3.2
    transitivePeerDependencies:
      - '@types/node'

  '@rushstack/ts-command-line@5.3.20(@types/node@20.19.43)':
    dependencies:
      '@rushstack/terminal': 0.24.10(@types/node@20.19.43)
      '@types/argparse': 1.0.38
      argparse: 1.0.10
      string-argv: 0.3.2
    transitivePeerDependencies:
      - '@types/node'

  '@sindresorhus/is@4.6.0': {}

  '@sindresorhus/is@5.6.0': {}

  '@smessie/readable-web-to-node-stream@3.0.3':
    dependencies:
      process: 0.11.10
      readable-stream: 4.8.0

  '@so-ric/colorspace@1.1.6':
    dependencies:
      color: 5.0.3
      text-hex: 1.0.0

  '@solid/access-control-policy@0.1.3': {}

  '@solid/access-token-verifier@2.1.2':
    dependencies:
      jose: 5.10.0
      lru-cache: 6.0.0
      n3: 1.26.0
      node-fetch: 2.7.0
      ts-guards: 0.5.1
    transitivePeerDependencies:
      - encoding

  '@solid/community-server@7.2.0':
    dependencies:
      '@comunica/context-entries': 2.10.0
      '@comunica/query-sparql': 2.10.2
      '@isaacs/ttlcache': 1.4.1
      '@rdfjs/types': 1.1.2
      '@solid/access-control-policy': 0.1.3
      '@solid/access-token-verifier': 2.1.2
      '@types/async-lock': 1.4.2
      '@types/bcryptjs': 2.4.6
      '@types/cookie': 0.5.4
      '@types/cors': 2.8.19
      '@types/ejs': 3.1.5
      '@types/end-of-stream': 1.4.4
      '@types/fs-extra': 11.0.4
      '@types/lodash.orderby': 4.6.9
      '@types/mime-types': 2.1.4
      '@types/n3': 1.26.4
      '@types/node': 18.19.130
      '@types/nodemailer': 6.4.24
      '@types/oidc-provider': 8.8.1
      '@types/proper-lockfile': 4.1.4
      '@types/pump': 1.1.3
      '@types/punycode': 2.1.4
      '@types/rdf-validate-shacl': 0.4.9
      '@types/sparqljs': 3.1.12
      '@types/url-join': 4.0.3
      '@types/ws': 8.18.2
      '@types/yargs': 17.0.35
      arrayify-stream: 2.0.1
      async-lock: 1.5.0
      bcryptjs: 2.4.3
      componentsjs: 5.5.1
      cookie: 0.7.2
      cors: 2.8.6
      cross-fetch: 4.1.0
      ejs: 3.1.10
      end-of-stream: 1.4.5
      escape-string-regexp: 4.0.0
      eslint: 9.39.5
      fetch-sparql-endpoint: 6.2.0
      fs-extra: 11.3.6
      handlebars: 4.7.10
      ioredis: 5.11.1
      iso8601-duration: 2.2.0
      jose: 4.15.9
      jsonld-context-parser: 2.4.0
      lodash.orderby: 4.18.0
      marked: 9.1.6
      mime-types: 2.1.35
      n3: 1.26.0
      nodemailer: 9.1.1
      oidc-provider: 8.8.1
      proper-lockfile: 4.1.2
      pump: 3.0.4
      punycode: 2.3.1
      rdf-dereference: 2.2.0
      rdf-parse: 2.3.3
      rdf-serialize: 2.2.3
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      rdf-validate-shacl: 0.4.5
      sparqlalgebrajs: 4.3.8
      sparqljs: 3.7.4
      url-join: 4.0.1
      winston: 3.19.0
      winston-transport: 4.9.0
      ws: 8.23.4
      yargs: 17.7.3
      yup: 1.7.1
    transitivePeerDependencies:
      - bufferutil
      - encoding
      - jiti
      - supports-color
      - utf-8-validate

  '@standard-schema/spec@1.1.0': {}

  '@szmarczak/http-timer@5.0.1':
    dependencies:
      defer-to-connect: 2.0.1

  '@tpluscode/rdf-ns-builders@5.1.0':
    dependencies:
      '@rdfjs/data-model': 2.1.2
      '@rdfjs/namespace': 2.0.1
      '@rdfjs/types': 2.0.1
      '@types/rdfjs__namespace': 2.0.10
      '@zazuko/prefixes': 2.6.4

  '@traqula/algebra-sparql-1-1@1.3.1':
    dependencies:
      '@traqula/algebra-transformations-1-1': 1.3.1
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0

  '@traqula/algebra-sparql-1-2@1.3.1':
    dependencies:
      '@traqula/algebra-sparql-1-1': 1.3.1
      '@traqula/algebra-transformations-1-1': 1.3.1
      '@traqula/algebra-transformations-1-2': 1.3.1
      '@traqula/core': 1.3.0

  '@traqula/algebra-transformations-1-1@1.3.1':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0
      fast-deep-equal: 3.1.3
      rdf-data-factory: 2.1.0
      rdf-isomorphic: 2.0.1
      rdf-string: 2.0.1

  '@traqula/algebra-transformations-1-2@1.3.1':
    dependencies:
      '@traqula/algebra-transformations-1-1': 1.3.1
      '@traqula/rules-sparql-1-2': 1.3.0
      rdf-string: 2.0.1

  '@traqula/chevrotain@1.1.0': {}

  '@traqula/core@1.3.0':
    dependencies:
      '@traqula/chevrotain': 1.1.0

  '@traqula/parser-sparql-1-1@1.3.1':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0

  '@traqula/parser-sparql-1-2@1.3.1':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/parser-sparql-1-1': 1.3.1
      '@traqula/rules-sparql-1-1': 1.3.0
      '@traqula/rules-sparql-1-2': 1.3.0
      rdf-data-factory: 2.1.0

  '@traqula/rules-sparql-1-1@1.3.0':
    dependencies:
      '@traqula/chevrotain': 1.1.0
      '@traqula/core': 1.3.0

  '@traqula/rules-sparql-1-2@1.3.0':
    dependencies:
      '@traqula/core': 1.3.0
      '@traqula/rules-sparql-1-1': 1.3.0

  '@turbo/darwin-64@2.11.14':
    optional: true

  '@turbo/darwin-arm64@2.11.14':
    optional: true

  '@turbo/linux-64@2.11.14':
    optional: true

  '@turbo/linux-arm64@2.11.14':
    optional: true

  '@turbo/windows-64@2.11.14':
    optional: true

  '@turbo/windows-arm64@2.11.14':
    optional: true

  '@tybys/wasm-util@0.10.5':
    dependencies:
      tslib: 2.9.1
    optional: true

  '@types/accepts@1.3.7':
    dependencies:
      '@types/node': 20.19.43

  '@types/argparse@1.0.38': {}

  '@types/async-lock@1.4.2': {}

  '@types/bcryptjs@2.4.6': {}

  '@types/body-parser@2.2.0':
    dependencies:
      '@types/connect': 3.4.38
      '@types/node': 20.19.43

  '@types/chai@5.2.3':
    dependencies:
      '@types/deep-eql': 4.0.2
      assertion-error: 2.0.1

  '@types/clownface@2.0.10':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/rdfjs__environment': 1.0.0

  '@types/connect@3.4.38':
    dependencies:
      '@types/node': 20.19.43

  '@types/content-disposition@0.5.9': {}

  '@types/cookie@0.5.4': {}

  '@types/cookies@0.9.2':
    dependencies:
      '@types/connect': 3.4.38
      '@types/express': 5.0.6
      '@types/keygrip': 1.0.6
      '@types/node': 20.19.43

  '@types/cors@2.8.19':
    dependencies:
      '@types/node': 20.19.43

  '@types/deep-eql@4.0.2': {}

  '@types/ejs@3.1.5': {}

  '@types/end-of-stream@1.4.4':
    dependencies:
      '@types/node': 20.19.43

  '@types/estree@1.0.11': {}

  '@types/express-serve-static-core@5.1.5':
    dependencies:
      '@types/node': 20.19.43
      '@types/qs': 6.15.1
      '@types/range-parser': 1.2.7
      '@types/send': 1.2.1

  '@types/express@5.0.6':
    dependencies:
      '@types/body-parser': 2.2.0
      '@types/express-serve-static-core': 5.1.5
      '@types/serve-static': 2.2.0

  '@types/fs-extra@11.0.4':
    dependencies:
      '@types/jsonfile': 6.1.4
      '@types/node': 20.19.43

  '@types/http-assert@1.5.6': {}

  '@types/http-cache-semantics@4.2.0': {}

  '@types/http-errors@2.0.5': {}

  '@types/http-link-header@1.0.7':
    dependencies:
      '@types/node': 20.19.43

  '@types/imurmurhash@0.1.4': {}

  '@types/json-schema@7.0.15': {}

  '@types/jsonfile@6.1.4':
    dependencies:
      '@types/node': 20.19.43

  '@types/jsonld@1.5.15': {}

  '@types/keygrip@1.0.6': {}

  '@types/koa-compose@3.2.9':
    dependencies:
      '@types/koa': 3.0.3

  '@types/koa@3.0.3':
    dependencies:
      '@types/accepts': 1.3.7
      '@types/content-disposition': 0.5.9
      '@types/cookies': 0.9.2
      '@types/http-assert': 1.5.6
      '@types/http-errors': 2.0.5
      '@types/keygrip': 1.0.6
      '@types/koa-compose': 3.2.9
      '@types/node': 20.19.43

  '@types/lodash.orderby@4.6.9':
    dependencies:
      '@types/lodash': 4.17.28

  '@types/lodash@4.17.28': {}

  '@types/mime-types@2.1.4': {}

  '@types/minimist@1.2.5': {}

  '@types/n3@1.26.4':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/node': 20.19.43

  '@types/node@12.20.55': {}

  '@types/node@18.19.130':
    dependencies:
      undici-types: 5.26.5

  '@types/node@20.19.43':
    dependencies:
      undici-types: 6.21.0

  '@types/node@24.19.5':
    dependencies:
      undici-types: 7.24.6

  '@types/nodemailer@6.4.24':
    dependencies:
      '@types/node': 20.19.43

  '@types/oidc-provider@8.8.1':
    dependencies:
      '@types/keygrip': 1.0.6
      '@types/koa': 3.0.3
      '@types/node': 20.19.43

  '@types/proper-lockfile@4.1.4':
    dependencies:
      '@types/retry': 0.12.5

  '@types/pump@1.1.3':
    dependencies:
      '@types/node': 20.19.43

  '@types/punycode@2.1.4': {}

  '@types/qs@6.15.1': {}

  '@types/range-parser@1.2.7': {}

  '@types/rdf-validate-shacl@0.4.9':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/clownface': 2.0.10
      '@types/node': 20.19.43

  '@types/rdfjs__environment@1.0.0':
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/node': 20.19.43

  '@types/rdfjs__namespace@2.0.10':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@types/react-dom@19.3.0(@types/react@19.3.4)':
    dependencies:
      '@types/react': 19.3.4

  '@types/react@19.3.4':
    dependencies:
      csstype: 3.2.4

  '@types/readable-stream@2.3.15':
    dependencies:
      '@types/node': 20.19.43
      safe-buffer: 5.1.2

  '@types/readable-stream@4.0.25':
    dependencies:
      '@types/node': 20.19.43

  '@types/retry@0.12.5': {}

  '@types/semver@7.8.0': {}

  '@types/send@1.2.1':
    dependencies:
      '@types/node': 20.19.43

  '@types/serve-static@2.2.0':
    dependencies:
      '@types/http-errors': 2.0.5
      '@types/node': 20.19.43

  '@types/spark-md5@3.0.5': {}

  '@types/sparqljs@3.1.12':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@types/triple-beam@1.3.5': {}

  '@types/uritemplate@0.3.6': {}

  '@types/url-join@4.0.3': {}

  '@types/uuid@10.0.0': {}

  '@types/uuid@9.0.8': {}

  '@types/ws@8.18.2':
    dependencies:
      '@types/node': 20.19.43

  '@types/yargs-parser@21.0.3': {}

  '@types/yargs@17.0.35':
    dependencies:
      '@types/yargs-parser': 21.0.3

  '@typescript-eslint/eslint-plugin@8.76.0(@typescript-eslint/parser@8.76.0(eslint@10.17.0)(typescript@6.0.3))(eslint@10.17.0)(typescript@6.0.3)':
    dependencies:
      '@eslint-community/regexpp': 4.12.4
      '@typescript-eslint/parser': 8.76.0(eslint@10.17.0)(typescript@6.0.3)
      '@typescript-eslint/scope-manager': 8.76.0
      '@typescript-eslint/type-utils': 8.76.0(eslint@10.17.0)(typescript@6.0.3)
      '@typescript-eslint/utils': 8.76.0(eslint@10.17.0)(typescript@6.0.3)
      '@typescript-eslint/visitor-keys': 8.76.0
      eslint: 10.17.0
      ignore: 7.0.18
      natural-compare: 1.4.0
      ts-api-utils: 2.5.0(typescript@6.0.3)
      typescript: 6.0.3
    transitivePeerDependencies:
      - '@typescript/native'
      - supports-color
      - tsrs

  '@typescript-eslint/parser@8.76.0(eslint@10.17.0)(typescript@6.0.3)':
    dependencies:
      '@typescript-eslint/scope-manager': 8.76.0
      '@typescript-eslint/types': 8.76.0
      '@typescript-eslint/typescript-estree': 8.76.0(typescript@6.0.3)
      '@typescript-eslint/visitor-keys': 8.76.0
      debug: 4.4.3
      eslint: 10.17.0
      typescript: 6.0.3
    transitivePeerDependencies:
      - '@typescript/native'
      - supports-color
      - tsrs

  '@typescript-eslint/project-service@8.76.0(typescript@6.0.3)':
    dependencies:
      '@typescript-eslint/tsconfig-utils': 8.76.0(typescript@6.0.3)
      '@typescript-eslint/types': 8.76.0
      debug: 4.4.3
      typescript: 6.0.3
    transitivePeerDependencies:
      - supports-color

  '@typescript-eslint/scope-manager@8.76.0':
    dependencies:
      '@typescript-eslint/types': 8.76.0
      '@typescript-eslint/visitor-keys': 8.76.0

  '@typescript-eslint/tsconfig-utils@8.76.0(typescript@6.0.3)':
    dependencies:
      typescript: 6.0.3

  '@typescript-eslint/type-utils@8.76.0(eslint@10.17.0)(typescript@6.0.3)':
    dependencies:
      '@typescript-eslint/types': 8.76.0
      '@typescript-eslint/typescript-estree': 8.76.0(typescript@6.0.3)
      '@typescript-eslint/utils': 8.76.0(eslint@10.17.0)(typescript@6.0.3)
      debug: 4.4.3
      eslint: 10.17.0
      ts-api-utils: 2.5.0(typescript@6.0.3)
      typescript: 6.0.3
    transitivePeerDependencies:
      - '@typescript/native'
      - supports-color
      - tsrs

  '@typescript-eslint/types@8.76.0': {}

  '@typescript-eslint/typescript-estree@8.76.0(typescript@6.0.3)':
    dependencies:
      '@typescript-eslint/project-service': 8.76.0(typescript@6.0.3)
      '@typescript-eslint/tsconfig-utils': 8.76.0(typescript@6.0.3)
      '@typescript-eslint/types': 8.76.0
      '@typescript-eslint/visitor-keys': 8.76.0
      debug: 4.4.3
      minimatch: 11.0.19
      semver: 7.8.6
      tinyglobby: 0.2.17
      ts-api-utils: 2.5.0(typescript@6.0.3)
      typescript: 6.0.3
    transitivePeerDependencies:
      - supports-color

  '@typescript-eslint/utils@8.76.0(eslint@10.17.0)(typescript@6.0.3)':
    dependencies:
      '@eslint-community/eslint-utils': 4.10.1(eslint@10.17.0)
      '@typescript-eslint/scope-manager': 8.76.0
      '@typescript-eslint/types': 8.76.0
      '@typescript-eslint/typescript-estree': 8.76.0(typescript@6.0.3)
      eslint: 10.17.0
      typescript: 6.0.3
    transitivePeerDependencies:
      - '@typescript/native'
      - supports-color
      - tsrs

  '@typescript-eslint/visitor-keys@8.76.0':
    dependencies:
      '@typescript-eslint/types': 8.76.0
      eslint-visitor-keys: 5.0.1

  '@vitest/expect@4.1.12':
    dependencies:
      '@standard-schema/spec': 1.1.0
      '@types/chai': 5.2.3
      '@vitest/spy': 4.1.12
      '@vitest/utils': 4.1.12
      chai: 6.3.0
      tinyrainbow: 3.2.1

  '@vitest/mocker@4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2))':
    dependencies:
      '@vitest/spy': 4.1.12
      estree-walker: 3.0.3
      magic-string: 0.30.21
    optionalDependencies:
      vite: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)

  '@vitest/pretty-format@4.1.12':
    dependencies:
      tinyrainbow: 3.2.1

  '@vitest/runner@4.1.12':
    dependencies:
      '@vitest/utils': 4.1.12
      pathe: 2.0.3

  '@vitest/snapshot@4.1.12':
    dependencies:
      '@vitest/pretty-format': 4.1.12
      '@vitest/utils': 4.1.12
      magic-string: 0.30.21
      pathe: 2.0.3

  '@vitest/spy@4.1.12': {}

  '@vitest/utils@4.1.12':
    dependencies:
      '@vitest/pretty-format': 4.1.12
      convert-source-map: 2.0.0
      tinyrainbow: 3.2.1

  '@vocabulary/sh@1.1.6(@rdfjs/types@2.0.1)':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@vue/compiler-core@3.5.48':
    dependencies:
      '@babel/parser': 7.29.21
      '@vue/shared': 3.5.48
      entities: 7.0.1
      estree-walker: 2.0.2
      source-map-js: 1.3.0

  '@vue/compiler-dom@3.5.48':
    dependencies:
      '@vue/compiler-core': 3.5.48
      '@vue/shared': 3.5.48

  '@vue/compiler-sfc@3.5.48':
    dependencies:
      '@babel/parser': 7.29.21
      '@vue/compiler-core': 3.5.48
      '@vue/compiler-dom': 3.5.48
      '@vue/compiler-ssr': 3.5.48
      '@vue/shared': 3.5.48
      estree-walker: 2.0.2
      magic-string: 0.30.21
      postcss: 8.5.35
      source-map-js: 1.3.0

  '@vue/compiler-ssr@3.5.48':
    dependencies:
      '@vue/compiler-dom': 3.5.48
      '@vue/shared': 3.5.48

  '@vue/reactivity@3.5.48':
    dependencies:
      '@vue/shared': 3.5.48

  '@vue/runtime-core@3.5.48':
    dependencies:
      '@vue/reactivity': 3.5.48
      '@vue/shared': 3.5.48

  '@vue/runtime-dom@3.5.48':
    dependencies:
      '@vue/reactivity': 3.5.48
      '@vue/runtime-core': 3.5.48
      '@vue/shared': 3.5.48
      csstype: 3.2.4

  '@vue/server-renderer@3.5.48':
    dependencies:
      '@vue/compiler-ssr': 3.5.48
      '@vue/runtime-dom': 3.5.48
      '@vue/shared': 3.5.48

  '@vue/shared@3.5.48': {}

  '@zazuko/prefixes@2.6.4': {}

  abort-controller@3.0.0:
    dependencies:
      event-target-shim: 5.0.1

  accepts@1.3.9:
    dependencies:
      mime-types: 2.1.35
      negotiator: 0.6.5

  acorn-jsx-walk@2.0.0: {}

  acorn-jsx@5.3.2(acorn@8.16.0):
    dependencies:
      acorn: 8.16.0

  acorn-jsx@5.3.2(acorn@8.19.2):
    dependencies:
      acorn: 8.19.2

  acorn-loose@8.5.2:
    dependencies:
      acorn: 8.19.2

  acorn-walk@8.3.5:
    dependencies:
      acorn: 8.19.2

  acorn@8.16.0: {}

  acorn@8.19.2: {}

  ajv-draft-04@1.0.0(ajv@8.20.0):
    optionalDependencies:
      ajv: 8.20.0

  ajv-formats@3.0.1(ajv@8.20.0):
    optionalDependencies:
      ajv: 8.20.0

  ajv@6.15.0:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-json-stable-stringify: 2.1.0
      json-schema-traverse: 0.4.1
      uri-js: 4.4.1

  ajv@8.18.0:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-uri: 3.1.9
      json-schema-traverse: 1.0.0
      require-from-string: 2.0.2

  ajv@8.20.0:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-uri: 3.1.9
      json-schema-traverse: 1.0.0
      require-from-string: 2.0.2

  ansi-colors@4.1.3: {}

  ansi-escapes@7.3.0:
    dependencies:
      environment: 1.1.0

  ansi-regex@5.0.1: {}

  ansi-regex@6.6.0: {}

  ansi-styles@4.3.0:
    dependencies:
      color-convert: 2.0.1

  any-promise@1.3.0: {}

  argparse@1.0.10:
    dependencies:
      sprintf-js: 1.0.3

  argparse@2.0.1: {}

  array-union@2.1.0: {}

  arrayify-stream@2.0.1: {}

  assertion-error@2.0.1: {}

  async-function@1.0.0: {}

  async-generator-function@1.0.0: {}

  async-lock@1.5.0: {}

  async@3.2.6: {}

  asynciterator@3.10.0:
    dependencies:
      tiny-set-immediate: 1.0.2

  asyncjoin@1.2.5:
    dependencies:
      asynciterator: 3.10.0

  balanced-match@1.0.2: {}

  balanced-match@4.0.4: {}

  base64-js@1.5.1: {}

  bcryptjs@2.4.3: {}

  better-path-resolve@1.0.0:
    dependencies:
      is-windows: 1.0.2

  bignumber.js@11.1.5: {}

  bignumber.js@9.3.1: {}

  brace-expansion@1.1.22:
    dependencies:
      balanced-match: 1.0.2
      concat-map: 0.0.1

  brace-expansion@2.1.8:
    dependencies:
      balanced-match: 1.0.2

  brace-expansion@5.1.6:
    dependencies:
      balanced-match: 4.0.4

  braces@3.0.3:
    dependencies:
      fill-range: 7.1.1

  buffer@6.0.3:
    dependencies:
      base64-js: 1.5.1
      ieee754: 1.2.1

  bytes@3.1.2: {}

  cache-content-type@1.0.1:
    dependencies:
      mime-types: 2.1.35
      ylru: 1.4.0

  cacheable-lookup@7.0.0: {}

  cacheable-request@10.2.14:
    dependencies:
      '@types/http-cache-semantics': 4.2.0
      get-stream: 6.0.1
      http-cache-semantics: 4.3.0
      keyv: 4.5.4
      mimic-response: 4.0.0
      normalize-url: 8.1.1
      responselike: 3.0.0

  cacheable@2.5.0:
    dependencies:
      '@cacheable/memory': 2.2.0
      '@cacheable/utils': 2.5.0
      hookified: 1.15.1
      keyv: 5.6.0
      qified: 0.10.1

  call-bind-apply-helpers@1.0.2:
    dependencies:
      es-errors: 1.3.0
      function-bind: 1.1.2

  call-bound@1.0.4:
    dependencies:
      call-bind-apply-helpers: 1.0.2
      get-intrinsic: 1.3.1

  callsites@3.1.0: {}

  canonicalize@1.0.8: {}

  canonicalize@2.1.0: {}

  chai@6.3.0: {}

  chalk@4.1.2:
    dependencies:
      ansi-styles: 4.3.0
      supports-color: 7.2.0

  chalk@5.6.2: {}

  char-regex@1.0.2: {}

  chardet@2.2.0: {}

  cjs-module-lexer@1.4.3: {}

  cli-highlight@2.1.11:
    dependencies:
      chalk: 4.1.2
      highlight.js: 10.7.3
      mz: 2.7.0
      parse5: 5.1.1
      parse5-htmlparser2-tree-adapter: 6.0.1
      yargs: 16.2.2

  cli-table3@0.6.5:
    dependencies:
      string-width: 4.2.3
    optionalDependencies:
      '@colors/colors': 1.5.0

  cliui@7.0.4:
    dependencies:
      string-width: 4.2.3
      strip-ansi: 6.0.1
      wrap-ansi: 7.0.0

  cliui@8.0.1:
    dependencies:
      string-width: 4.2.3
      strip-ansi: 6.0.1
      wrap-ansi: 7.0.0

  clownface@1.5.1:
    dependencies:
      '@rdfjs/data-model': 1.3.4
      '@rdfjs/namespace': 1.1.0

  clownface@2.0.3:
    dependencies:
      '@rdfjs/data-model': 2.1.2
      '@rdfjs/environment': 1.0.0
      '@rdfjs/namespace': 2.0.1

  cluster-key-slot@1.1.1: {}

  co@4.6.0: {}

  color-convert@2.0.1:
    dependencies:
      color-name: 1.1.4

  color-convert@3.1.3:
    dependencies:
      color-name: 2.1.1

  color-name@1.1.4: {}

  color-name@2.1.1: {}

  color-string@2.1.4:
    dependencies:
      color-name: 2.1.1

  color@5.0.3:
    dependencies:
      color-convert: 3.1.3
      color-string: 2.1.4

  commander@10.0.1: {}

  commander@14.0.3: {}

  componentsjs@5.5.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/minimist': 1.2.5
      '@types/node': 18.19.130
      '@types/semver': 7.8.0
      jsonld-context-parser: 2.4.0
      minimist: 1.2.8
      rdf-data-factory: 1.1.3
      rdf-object: 1.14.0
      rdf-parse: 2.3.3
      rdf-quad: 1.5.0
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      semver: 7.8.6
      winston: 3.19.0
    transitivePeerDependencies:
      - encoding

  componentsjs@6.4.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/minimist': 1.2.5
      '@types/node': 18.19.130
      '@types/semver': 7.8.0
      jsonld-context-parser: 3.1.1
      minimist: 1.2.8
      rdf-data-factory: 2.1.0
      rdf-object: 3.0.0
      rdf-parse: 4.0.0
      rdf-quad: 2.0.0
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      semver: 7.8.6
      winston: 3.19.0
    transitivePeerDependencies:
      - encoding

  concat-map@0.0.1: {}

  content-disposition@0.5.4:
    dependencies:
      safe-buffer: 5.2.1

  content-type@1.0.5: {}

  convert-source-map@2.0.0: {}

  cookie@0.7.2: {}

  cookies@0.9.2:
    dependencies:
      depd: 2.0.0
      keygrip: 1.1.0

  cors@2.8.6:
    dependencies:
      object-assign: 4.1.1
      vary: 1.1.2

  cross-fetch@3.2.0:
    dependencies:
      node-fetch: 2.7.0
    transitivePeerDependencies:
      - encoding

  cross-fetch@4.1.0:
    dependencies:
      node-fetch: 2.7.0
    transitivePeerDependencies:
      - encoding

  cross-spawn@7.1.2:
    dependencies:
      path-key: 3.1.1
      shebang-command: 2.0.0
      which: 2.0.2

  csstype@3.2.4: {}

  debug@4.4.3:
    dependencies:
      ms: 2.1.3

  decompress-response@6.0.0:
    dependencies:
      mimic-response: 3.1.0

  deep-equal@1.0.1: {}

  deep-is@0.1.4: {}

  defer-to-connect@2.0.1: {}

  delegates@1.0.0: {}

  denque@2.1.0: {}

  depd@1.1.2: {}

  depd@2.0.0: {}

  dependency-cruiser@17.3.9:
    dependencies:
      acorn: 8.16.0
      acorn-jsx: 5.3.2(acorn@8.16.0)
      acorn-jsx-walk: 2.0.0
      acorn-loose: 8.5.2
      acorn-walk: 8.3.5
      commander: 14.0.3
      enhanced-resolve: 5.20.0
      ignore: 7.0.5
      interpret: 3.1.1
      is-installed-globally: 1.0.0
      json5: 2.2.3
      picomatch: 4.0.3
      prompts: 2.4.2
      rechoir: 0.8.0
      safe-regex: 2.1.1
      semver: 7.7.4
      tsconfig-paths-webpack-plugin: 4.2.0
      watskeburt: 5.0.3

  destroy@1.2.0: {}

  detect-indent@6.1.0: {}

  detect-libc@2.1.2: {}

  diff@8.0.4: {}

  diff@9.0.0: {}

  dir-glob@3.0.1:
    dependencies:
      path-type: 4.0.0

  dom-serializer@2.0.0:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      entities: 4.5.0

  domelementtype@2.3.0: {}

  domhandler@5.0.3:
    dependencies:
      domelementtype: 2.3.0

  domutils@3.2.2:
    dependencies:
      dom-serializer: 2.0.0
      domelementtype: 2.3.0
      domhandler: 5.0.3

  dunder-proto@1.0.1:
    dependencies:
      call-bind-apply-helpers: 1.0.2
      es-errors: 1.3.0
      gopd: 1.2.0

  editorconfig@3.0.2:
    dependencies:
      '@one-ini/wasm': 0.2.1
      commander: 14.0.3
      minimatch: 10.2.6
      semver: 7.8.6

  ee-first@1.1.1: {}

  ejs@3.1.10:
    dependencies:
      jake: 10.9.4

  emoji-regex@8.0.0: {}

  emojilib@2.4.0: {}

  enabled@2.0.0: {}

  encodeurl@1.0.4: {}

  end-of-stream@1.4.5:
    dependencies:
      once: 1.4.0

  enhanced-resolve@5.20.0:
    dependencies:
      graceful-fs: 4.2.12
      tapable: 2.3.6

  enquirer@2.4.1:
    dependencies:
      ansi-colors: 4.1.3
      strip-ansi: 6.0.1

  entities@4.5.0: {}

  entities@7.0.1: {}

  environment@1.1.0: {}

  es-define-property@1.0.1: {}

  es-errors@1.3.0: {}

  es-module-lexer@2.3.2: {}

  es-object-atoms@1.1.2:
    dependencies:
      es-errors: 1.3.0

  esbuild@0.28.2:
    optionalDependencies:
      '@esbuild/aix-ppc64': 0.28.2
      '@esbuild/android-arm': 0.28.2
      '@esbuild/android-arm64': 0.28.2
      '@esbuild/android-x64': 0.28.2
      '@esbuild/darwin-arm64': 0.28.2
      '@esbuild/darwin-x64': 0.28.2
      '@esbuild/freebsd-arm64': 0.28.2
      '@esbuild/freebsd-x64': 0.28.2
      '@esbuild/linux-arm': 0.28.2
      '@esbuild/linux-arm64': 0.28.2
      '@esbuild/linux-ia32': 0.28.2
      '@esbuild/linux-loong64': 0.28.2
      '@esbuild/linux-mips64el': 0.28.2
      '@esbuild/linux-ppc64': 0.28.2
      '@esbuild/linux-riscv64': 0.28.2
      '@esbuild/linux-s390x': 0.28.2
      '@esbuild/linux-x64': 0.28.2
      '@esbuild/netbsd-arm64': 0.28.2
      '@esbuild/netbsd-x64': 0.28.2
      '@esbuild/openbsd-arm64': 0.28.2
      '@esbuild/openbsd-x64': 0.28.2
      '@esbuild/openharmony-arm64': 0.28.2
      '@esbuild/sunos-x64': 0.28.2
      '@esbuild/win32-arm64': 0.28.2
      '@esbuild/win32-ia32': 0.28.2
      '@esbuild/win32-x64': 0.28.2

  escalade@3.2.0: {}

  escape-html@1.0.3: {}

  escape-string-regexp@4.0.0: {}

  eslint-scope@8.4.0:
    dependencies:
      esrecurse: 4.3.0
      estraverse: 5.3.0

  eslint-scope@9.1.3:
    dependencies:
      '@types/estree': 1.0.11
      estraverse: 5.3.0

  eslint-visitor-keys@3.4.3: {}

  eslint-visitor-keys@4.2.1: {}

  eslint-visitor-keys@5.0.1: {}

  eslint@10.17.0:
    dependencies:
      '@eslint-community/eslint-utils': 4.10.1(eslint@10.17.0)
      '@eslint-community/regexpp': 4.12.4
      '@eslint/config-array': 0.23.7
      '@eslint/config-helpers': 0.7.0
      '@eslint/core': 1.2.1
      '@eslint/plugin-kit': 0.7.3
      '@humanfs/node': 0.16.8
      '@humanwhocodes/module-importer': 1.0.1
      '@humanwhocodes/retry': 0.4.3
      '@types/estree': 1.0.11
      ajv: 6.15.0
      cross-spawn: 7.1.2
      debug: 4.4.3
      escape-string-regexp: 4.0.0
      eslint-scope: 9.1.3
      eslint-visitor-keys: 5.0.1
      espree: 11.2.0
      esquery: 1.7.0
      esutils: 2.0.3
      fast-deep-equal: 3.1.3
      file-entry-cache: 11.1.5
      find-up: 5.0.0
      glob-parent: 6.0.2
      ignore: 5.3.2
      imurmurhash: 0.1.4
      is-glob: 4.0.3
      json-stable-stringify-without-jsonify: 1.0.1
      minimatch: 11.0.19
      natural-compare: 1.4.0
      optionator: 0.9.4
    transitivePeerDependencies:
      - supports-color

  eslint@9.39.5:
    dependencies:
      '@eslint-community/eslint-utils': 4.10.1(eslint@9.39.5)
      '@eslint-community/regexpp': 4.12.4
      '@eslint/config-array': 0.21.2
      '@eslint/config-helpers': 0.4.2
      '@eslint/core': 0.17.0
      '@eslint/eslintrc': 3.3.7
      '@eslint/js': 9.39.5
      '@eslint/plugin-kit': 0.4.1
      '@humanfs/node': 0.16.8
      '@humanwhocodes/module-importer': 1.0.1
      '@humanwhocodes/retry': 0.4.3
      '@types/estree': 1.0.11
      ajv: 6.15.0
      chalk: 4.1.2
      cross-spawn: 7.1.2
      debug: 4.4.3
      escape-string-regexp: 4.0.0
      eslint-scope: 8.4.0
      eslint-visitor-keys: 4.2.1
      espree: 10.4.0
      esquery: 1.7.0
      esutils: 2.0.3
      fast-deep-equal: 3.1.3
      file-entry-cache: 8.0.0
      find-up: 5.0.0
      glob-parent: 6.0.2
      ignore: 5.3.2
      imurmurhash: 0.1.4
      is-glob: 4.0.3
      json-stable-stringify-without-jsonify: 1.0.1
      lodash.merge: 4.6.2
      minimatch: 3.1.5
      natural-compare: 1.4.0
      optionator: 0.9.4
    transitivePeerDependencies:
      - supports-color

  espree@10.4.0:
    dependencies:
      acorn: 8.19.2
      acorn-jsx: 5.3.2(acorn@8.19.2)
      eslint-visitor-keys: 4.2.1

  espree@11.2.0:
    dependencies:
      acorn: 8.19.2
      acorn-jsx: 5.3.2(acorn@8.19.2)
      eslint-visitor-keys: 5.0.1

  esprima@4.0.1: {}

  esquery@1.7.0:
    dependencies:
      estraverse: 5.3.0

  esrecurse@4.3.0:
    dependencies:
      estraverse: 5.3.0

  estraverse@5.3.0: {}

  estree-walker@2.0.2: {}

  estree-walker@3.0.3:
    dependencies:
      '@types/estree': 1.0.11

  esutils@2.0.3: {}

  eta@3.5.0: {}

  event-emitter-promisify@1.1.0: {}

  event-target-shim@5.0.1: {}

  events@3.3.0: {}

  expect-type@1.4.0: {}

  extendable-error@0.1.7: {}

  fast-check@4.11.0:
    dependencies:
      pure-rand: 8.4.2

  fast-deep-equal@3.1.3: {}

  fast-glob@3.3.3:
    dependencies:
      '@nodelib/fs.stat': 2.0.5
      '@nodelib/fs.walk': 1.2.8
      glob-parent: 5.1.2
      merge2: 1.4.1
      micromatch: 4.0.8

  fast-json-stable-stringify@2.1.0: {}

  fast-levenshtein@2.0.6: {}

  fast-uri@3.1.9: {}

  fastq@1.20.5:
    dependencies:
      reusify: 1.1.0

  fdir@6.5.0(picomatch@4.0.7):
    optionalDependencies:
      picomatch: 4.0.7

  fecha@4.2.3: {}

  fetch-sparql-endpoint@4.2.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@smessie/readable-web-to-node-stream': 3.0.3
      '@types/readable-stream': 2.3.15
      '@types/sparqljs': 3.1.12
      abort-controller: 3.0.0
      cross-fetch: 3.2.0
      is-stream: 2.0.1
      minimist: 1.2.8
      n3: 1.26.0
      rdf-string: 1.6.3
      sparqljs: 3.7.4
      sparqljson-parse: 2.2.0
      sparqlxml-parse: 2.1.1
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  fetch-sparql-endpoint@6.2.0:
    dependencies:
      '@types/n3': 1.26.4
      '@types/readable-stream': 4.0.25
      '@types/sparqljs': 3.1.12
      is-stream: 2.0.1
      n3: 1.26.0
      rdf-string: 2.0.1
      readable-from-web: 1.0.0
      sparqljs: 3.7.4
      sparqljson-parse: 3.3.0
      sparqlxml-parse: 3.3.0
      stream-to-string: 1.2.1
      yargs: 17.7.3

  fflate@0.8.4: {}

  file-entry-cache@11.1.5:
    dependencies:
      flat-cache: 6.1.23

  file-entry-cache@8.0.0:
    dependencies:
      flat-cache: 4.0.1

  filelist@1.0.6:
    dependencies:
      minimatch: 5.1.9

  fill-range@7.1.1:
    dependencies:
      to-regex-range: 5.0.1

  find-up@4.1.0:
    dependencies:
      locate-path: 5.0.0
      path-exists: 4.0.0

  find-up@5.0.0:
    dependencies:
      locate-path: 6.0.0
      path-exists: 4.0.0

  flat-cache@4.0.1:
    dependencies:
      flatted: 3.6.1
      keyv: 4.5.4

  flat-cache@6.1.23:
    dependencies:
      cacheable: 2.5.0
      flatted: 3.6.1
      hookified: 1.15.1

  flatted@3.6.1: {}

  fn.name@1.1.0: {}

  form-data-encoder@2.1.4: {}

  fresh@0.5.2: {}

  fs-extra@11.3.6:
    dependencies:
      graceful-fs: 4.2.12
      jsonfile: 6.2.1
      universalify: 2.0.1

  fs-extra@7.0.1:
    dependencies:
      graceful-fs: 4.2.12
      jsonfile: 4.0.0
      universalify: 0.1.2

  fs-extra@8.1.0:
    dependencies:
      graceful-fs: 4.2.12
      jsonfile: 4.0.0
      universalify: 0.1.2

  fsevents@2.3.3:
    optional: true

  function-bind@1.1.2: {}

  generator-function@2.0.1: {}

  get-caller-file@2.0.5: {}

  get-intrinsic@1.3.1:
    dependencies:
      async-function: 1.0.0
      async-generator-function: 1.0.0
      call-bind-apply-helpers: 1.0.2
      es-define-property: 1.0.1
      es-errors: 1.3.0
      es-object-atoms: 1.1.2
      function-bind: 1.1.2
      generator-function: 2.0.1
      get-proto: 1.0.1
      gopd: 1.2.0
      has-symbols: 1.1.0
      hasown: 2.0.4
      math-intrinsics: 1.1.0

  get-proto@1.0.1:
    dependencies:
      dunder-proto: 1.0.1
      es-object-atoms: 1.1.2

  get-stream@6.0.1: {}

  glob-parent@5.1.2:
    dependencies:
      is-glob: 4.0.3

  glob-parent@6.0.2:
    dependencies:
      is-glob: 4.0.3

  global-directory@4.0.1:
    dependencies:
      ini: 4.1.1

  globals@14.0.0: {}

  globby@11.1.0:
    dependencies:
      array-union: 2.1.0
      dir-glob: 3.0.1
      fast-glob: 3.3.3
      ignore: 5.3.2
      merge2: 1.4.1
      slash: 3.0.0

  gopd@1.2.0: {}

  got@13.0.0:
    dependencies:
      '@sindresorhus/is': 5.6.0
      '@szmarczak/http-timer': 5.0.1
      cacheable-lookup: 7.0.0
      cacheable-request: 10.2.14
      decompress-response: 6.0.0
      form-data-encoder: 2.1.4
      get-stream: 6.0.1
      http2-wrapper: 2.2.4
      lowercase-keys: 3.0.0
      p-cancelable: 3.0.0
      responselike: 3.0.0

  graceful-fs@4.2.12: {}

  graphql-to-sparql@3.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      graphql: 15.11.0
      jsonld-context-parser: 2.4.0
      minimist: 1.2.8
      rdf-data-factory: 1.1.3
      sparqlalgebrajs: 4.3.8
    transitivePeerDependencies:
      - encoding

  graphql@15.11.0: {}

  grapoi@1.3.0:
    dependencies:
      '@rdfjs/namespace': 2.0.1
      '@rdfjs/term-set': 2.0.3

  handlebars@4.7.10:
    dependencies:
      minimist: 1.2.8
      neo-async: 2.6.2
      source-map: 0.6.1
      wordwrap: 1.0.0
    optionalDependencies:
      uglify-js: 3.19.3

  has-flag@4.0.0: {}

  has-symbols@1.1.0: {}

  has-tostringtag@1.0.2:
    dependencies:
      has-symbols: 1.1.0

  hash.js@1.1.7:
    dependencies:
      inherits: 2.0.4
      minimalistic-assert: 1.0.1

  hashery@1.5.1:
    dependencies:
      hookified: 1.15.1

  hasown@2.0.4:
    dependencies:
      function-bind: 1.1.2

  highlight.js@10.7.3: {}

  hookified@1.15.1: {}

  hookified@2.2.0: {}

  htmlparser2@10.1.0:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      domutils: 3.2.2
      entities: 7.0.1

  htmlparser2@8.0.2:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      domutils: 3.2.2
      entities: 4.5.0

  htmlparser2@9.1.0:
    dependencies:
      domelementtype: 2.3.0
      domhandler: 5.0.3
      domutils: 3.2.2
      entities: 4.5.0

  http-assert@1.5.0:
    dependencies:
      deep-equal: 1.0.1
      http-errors: 1.8.1

  http-cache-semantics@4.3.0: {}

  http-errors@1.8.1:
    dependencies:
      depd: 1.1.2
      inherits: 2.0.4
      setprototypeof: 1.2.0
      statuses: 1.5.0
      toidentifier: 1.0.1

  http-errors@2.0.1:
    dependencies:
      depd: 2.0.0
      inherits: 2.0.4
      setprototypeof: 1.2.0
      statuses: 2.0.2
      toidentifier: 1.0.1

  http-link-header@1.1.4: {}

  http2-wrapper@2.2.4:
    dependencies:
      quick-lru: 5.1.1
      resolve-alpn: 1.2.1

  human-id@4.2.2: {}

  iconv-lite@0.7.3:
    dependencies:
      safer-buffer: 2.1.2

  ieee754@1.2.1: {}

  ignore@5.3.2: {}

  ignore@7.0.18: {}

  ignore@7.0.5: {}

  immutable@4.3.9: {}

  immutable@5.2.1: {}

  import-fresh@3.3.1:
    dependencies:
      parent-module: 1.0.1
      resolve-from: 4.0.0

  import-lazy@4.0.0: {}

  imurmurhash@0.1.4: {}

  inherits@2.0.4: {}

  ini@4.1.1: {}

  interpret@3.1.1: {}

  ioredis@5.11.1:
    dependencies:
      '@ioredis/commands': 1.10.0
      cluster-key-slot: 1.1.1
      debug: 4.4.3
      denque: 2.1.0
      redis-errors: 1.2.0
      redis-parser: 3.0.0
      standard-as-callback: 2.1.0
    transitivePeerDependencies:
      - supports-color

  is-core-module@2.19.0:
    dependencies:
      hasown: 2.0.4

  is-extglob@2.1.1: {}

  is-fullwidth-code-point@3.0.0: {}

  is-generator-function@1.1.2:
    dependencies:
      call-bound: 1.0.4
      generator-function: 2.0.1
      get-proto: 1.0.1
      has-tostringtag: 1.0.2
      safe-regex-test: 1.1.0

  is-glob@4.0.3:
    dependencies:
      is-extglob: 2.1.1

  is-installed-globally@1.0.0:
    dependencies:
      global-directory: 4.0.1
      is-path-inside: 4.0.0

  is-number@7.0.0: {}

  is-path-inside@4.0.0: {}

  is-regex@1.2.1:
    dependencies:
      call-bound: 1.0.4
      gopd: 1.2.0
      has-tostringtag: 1.0.2
      hasown: 2.0.4

  is-stream@2.0.1: {}

  is-subdir@1.2.0:
    dependencies:
      better-path-resolve: 1.0.0

  is-windows@1.0.2: {}

  isexe@2.0.0: {}

  iso8601-duration@2.2.0: {}

  jake@10.9.4:
    dependencies:
      async: 3.2.6
      filelist: 1.0.6
      picocolors: 1.1.1

  jju@1.4.0: {}

  jose@4.15.9: {}

  jose@5.10.0: {}

  js-yaml@3.15.3:
    dependencies:
      argparse: 1.0.10
      esprima: 4.0.1

  js-yaml@4.3.3:
    dependencies:
      argparse: 2.0.1

  jsesc@3.1.0: {}

  json-buffer@3.0.1: {}

  json-schema-traverse@0.4.1: {}

  json-schema-traverse@1.0.0: {}

  json-stable-stringify-without-jsonify@1.0.1: {}

  json5@2.2.3: {}

  jsonfile@4.0.0:
    optionalDependencies:
      graceful-fs: 4.2.12

  jsonfile@6.2.1:
    dependencies:
      universalify: 2.0.1
    optionalDependencies:
      graceful-fs: 4.2.12

  jsonld-context-parser@2.4.0:
    dependencies:
      '@types/http-link-header': 1.0.7
      '@types/node': 18.19.130
      cross-fetch: 3.2.0
      http-link-header: 1.1.4
      relative-to-absolute-iri: 1.0.8
    transitivePeerDependencies:
      - encoding

  jsonld-context-parser@3.1.1:
    dependencies:
      '@types/http-link-header': 1.0.7
      '@types/node': 24.19.5
      http-link-header: 1.1.4
      relative-to-absolute-iri: 1.0.8

  jsonld-streaming-parser@3.4.0:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@rdfjs/types': 2.0.1
      '@types/http-link-header': 1.0.7
      '@types/readable-stream': 2.3.15
      buffer: 6.0.3
      canonicalize: 1.0.8
      http-link-header: 1.1.4
      jsonld-context-parser: 2.4.0
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  jsonld-streaming-parser@4.0.1:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@rdfjs/types': 2.0.1
      '@types/http-link-header': 1.0.7
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      canonicalize: 1.0.8
      http-link-header: 1.1.4
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0

  jsonld-streaming-parser@5.0.2:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@types/http-link-header': 1.0.7
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      canonicalize: 2.1.0
      http-link-header: 1.1.4
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0

  jsonld-streaming-serializer@2.1.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/readable-stream': 2.3.15
      buffer: 6.0.3
      jsonld-context-parser: 2.4.0
      readable-stream: 4.8.0
    transitivePeerDependencies:
      - encoding

  jsonld2graphobject@0.0.4:
    dependencies:
      '@rdfjs/types': 1.1.2
      '@types/jsonld': 1.5.15
      jsonld-context-parser: 2.4.0
      uuid: 8.3.2
    transitivePeerDependencies:
      - encoding

  keygrip@1.1.0:
    dependencies:
      tsscmp: 1.0.6

  keyv@4.5.4:
    dependencies:
      json-buffer: 3.0.1

  keyv@5.6.0:
    dependencies:
      '@keyv/serialize': 1.1.1

  kleur@3.0.3: {}

  koa-compose@4.1.0: {}

  koa-convert@2.0.0:
    dependencies:
      co: 4.6.0
      koa-compose: 4.1.0

  koa@2.16.4:
    dependencies:
      accepts: 1.3.9
      cache-content-type: 1.0.1
      content-disposition: 0.5.4
      content-type: 1.0.5
      cookies: 0.9.2
      debug: 4.4.3
      delegates: 1.0.0
      depd: 2.0.0
      destroy: 1.2.0
      encodeurl: 1.0.4
      escape-html: 1.0.3
      fresh: 0.5.2
      http-assert: 1.5.0
      http-errors: 1.8.1
      is-generator-function: 1.1.2
      koa-compose: 4.1.0
      koa-convert: 2.0.0
      on-finished: 2.4.2
      only: 0.0.2
      parseurl: 1.3.3
      statuses: 1.5.0
      type-is: 1.6.18
      vary: 1.1.2
    transitivePeerDependencies:
      - supports-color

  kuler@2.0.0: {}

  levn@0.4.1:
    dependencies:
      prelude-ls: 1.2.1
      type-check: 0.4.0

  lightningcss-android-arm64@1.33.0:
    optional: true

  lightningcss-darwin-arm64@1.33.0:
    optional: true

  lightningcss-darwin-x64@1.33.0:
    optional: true

  lightningcss-freebsd-x64@1.33.0:
    optional: true

  lightningcss-linux-arm-gnueabihf@1.33.0:
    optional: true

  lightningcss-linux-arm64-gnu@1.33.0:
    optional: true

  lightningcss-linux-arm64-musl@1.33.0:
    optional: true

  lightningcss-linux-x64-gnu@1.33.0:
    optional: true

  lightningcss-linux-x64-musl@1.33.0:
    optional: true

  lightningcss-win32-arm64-msvc@1.33.0:
    optional: true

  lightningcss-win32-x64-msvc@1.33.0:
    optional: true

  lightningcss@1.33.0:
    dependencies:
      detect-libc: 2.1.2
    optionalDependencies:
      lightningcss-android-arm64: 1.33.0
      lightningcss-darwin-arm64: 1.33.0
      lightningcss-darwin-x64: 1.33.0
      lightningcss-freebsd-x64: 1.33.0
      lightningcss-linux-arm-gnueabihf: 1.33.0
      lightningcss-linux-arm64-gnu: 1.33.0
      lightningcss-linux-arm64-musl: 1.33.0
      lightningcss-linux-x64-gnu: 1.33.0
      lightningcss-linux-x64-musl: 1.33.0
      lightningcss-win32-arm64-msvc: 1.33.0
      lightningcss-win32-x64-msvc: 1.33.0

  locate-path@5.0.0:
    dependencies:
      p-locate: 4.1.0

  locate-path@6.0.0:
    dependencies:
      p-locate: 5.0.0

  lodash.merge@4.6.2: {}

  lodash.orderby@4.18.0: {}

  lodash.startcase@4.4.0: {}

  logform@2.7.0:
    dependencies:
      '@colors/colors': 1.6.0
      '@types/triple-beam': 1.3.5
      fecha: 4.2.3
      ms: 2.1.3
      safe-stable-stringify: 2.5.0
      triple-beam: 1.4.1

  lowercase-keys@3.0.0: {}

  lru-cache@10.4.3: {}

  lru-cache@11.6.2: {}

  lru-cache@6.0.0:
    dependencies:
      yallist: 4.0.0

  magic-string@0.30.21:
    dependencies:
      '@jridgewell/sourcemap-codec': 1.6.0

  marked-terminal@7.3.1(marked@9.1.6):
    dependencies:
      ansi-escapes: 7.3.0
      ansi-regex: 6.6.0
      chalk: 5.6.2
      cli-highlight: 2.1.11
      cli-table3: 0.6.5
      marked: 9.1.6
      node-emoji: 2.2.0
      supports-hyperlinks: 3.2.0

  marked@9.1.6: {}

  math-intrinsics@1.1.0: {}

  media-typer@0.3.0: {}

  merge2@1.4.1: {}

  microdata-rdf-streaming-parser@2.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      htmlparser2: 8.0.2
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8

  micromatch@4.0.8:
    dependencies:
      braces: 3.0.3
      picomatch: 2.3.2

  mime-db@1.52.0: {}

  mime-types@2.1.35:
    dependencies:
      mime-db: 1.52.0

  mimic-response@3.1.0: {}

  mimic-response@4.0.0: {}

  minimalistic-assert@1.0.1: {}

  minimatch@10.2.6:
    dependencies:
      brace-expansion: 5.1.6

  minimatch@11.0.19:
    dependencies:
      '@isaacs/nonrecursive-glob-match': 1.1.9
      brace-expansion: 5.1.6

  minimatch@3.1.5:
    dependencies:
      brace-expansion: 1.1.22

  minimatch@5.1.9:
    dependencies:
      brace-expansion: 2.1.8

  minimist@1.2.8: {}

  mri@1.2.0: {}

  ms@2.1.3: {}

  mz@2.7.0:
    dependencies:
      any-promise: 1.3.0
      object-assign: 4.1.1
      thenify-all: 1.6.0

  n3@1.26.0:
    dependencies:
      buffer: 6.0.3
      readable-stream: 4.8.0

  n3@2.13.12:
    dependencies:
      buffer: 6.0.3
      readable-stream: 4.8.0

  nanoid@3.3.20: {}

  nanoid@5.1.16: {}

  napi-windows-process-start-time@0.1.0:
    optional: true

  natural-compare@1.4.0: {}

  negotiate@1.0.1: {}

  negotiator@0.6.5: {}

  neo-async@2.6.2: {}

  node-emoji@2.2.0:
    dependencies:
      '@sindresorhus/is': 4.6.0
      char-regex: 1.0.2
      emojilib: 2.4.0
      skin-tone: 2.0.0

  node-fetch@2.7.0:
    dependencies:
      whatwg-url: 5.0.0

  nodemailer@9.1.1: {}

  normalize-url@8.1.1: {}

  object-assign@4.1.1: {}

  object-hash@3.0.0: {}

  object-inspect@1.14.0: {}

  obug@2.2.1: {}

  oidc-provider@8.8.1:
    dependencies:
      '@koa/cors': 5.0.0
      '@koa/router': 13.1.1
      debug: 4.4.3
      eta: 3.5.0
      got: 13.0.0
      jose: 5.10.0
      jsesc: 3.1.0
      koa: 2.16.4
      nanoid: 5.1.16
      object-hash: 3.0.0
      oidc-token-hash: 5.2.0
      quick-lru: 7.3.0
      raw-body: 3.0.2
    transitivePeerDependencies:
      - supports-color

  oidc-token-hash@5.2.0: {}

  on-finished@2.4.2:
    dependencies:
      ee-first: 1.1.1

  once@1.4.0:
    dependencies:
      wrappy: 1.0.2

  one-time@1.0.0:
    dependencies:
      fn.name: 1.1.0

  only@0.0.2: {}

  optionator@0.9.4:
    dependencies:
      deep-is: 0.1.4
      fast-levenshtein: 2.0.6
      levn: 0.4.1
      prelude-ls: 1.2.1
      type-check: 0.4.0
      word-wrap: 1.2.5

  outdent@0.5.0: {}

  oxigraph@0.5.11: {}

  p-cancelable@3.0.0: {}

  p-filter@2.1.0:
    dependencies:
      p-map: 2.1.0

  p-limit@2.3.0:
    dependencies:
      p-try: 2.2.0

  p-limit@3.1.0:
    dependencies:
      yocto-queue: 0.1.0

  p-locate@4.1.0:
    dependencies:
      p-limit: 2.3.0

  p-locate@5.0.0:
    dependencies:
      p-limit: 3.1.0

  p-map@2.1.0: {}

  p-try@2.2.0: {}

  package-manager-detector@0.2.11:
    dependencies:
      quansync: 0.2.11

  package-manager-detector@1.10.0: {}

  parent-module@1.0.1:
    dependencies:
      callsites: 3.1.0

  parse5-htmlparser2-tree-adapter@6.0.1:
    dependencies:
      parse5: 6.0.1

  parse5@5.1.1: {}

  parse5@6.0.1: {}

  parseurl@1.3.3: {}

  path-exists@4.0.0: {}

  path-key@3.1.1: {}

  path-parse@1.0.7: {}

  path-to-regexp@6.3.0: {}

  path-type@4.0.0: {}

  pathe@2.0.3: {}

  picocolors@1.1.1: {}

  picomatch@2.3.2: {}

  picomatch@4.0.3: {}

  picomatch@4.0.7: {}

  pify@4.0.1: {}

  playwright-core@1.64.1: {}

  pnpm@10.34.9: {}

  postcss@8.5.35:
    dependencies:
      nanoid: 3.3.20
      picocolors: 1.1.1
      source-map-js: 1.3.0

  prelude-ls@1.2.1: {}

  prettier@2.8.8: {}

  prettier@3.10.3: {}

  process@0.11.10: {}

  promise-polyfill@1.1.6: {}

  prompts@2.4.2:
    dependencies:
      kleur: 3.0.3
      sisteransi: 1.0.5

  proper-lockfile@4.1.2:
    dependencies:
      graceful-fs: 4.2.12
      retry: 0.12.0
      signal-exit: 3.0.7

  property-expr@2.0.6: {}

  publint@0.3.25:
    dependencies:
      '@publint/pack': 0.1.7
      package-manager-detector: 1.10.0
      picocolors: 1.1.1
      sade: 1.8.1

  pump@3.0.4:
    dependencies:
      end-of-stream: 1.4.5
      once: 1.4.0

  punycode@2.3.1: {}

  pure-rand@8.4.2: {}

  qified@0.10.1:
    dependencies:
      hookified: 2.2.0

  quansync@0.2.11: {}

  queue-microtask@1.2.3: {}

  quick-lru@5.1.1: {}

  quick-lru@7.3.0: {}

  raw-body@3.0.2:
    dependencies:
      bytes: 3.1.2
      http-errors: 2.0.1
      iconv-lite: 0.7.3
      unpipe: 1.0.0

  rdf-canonize@3.4.0:
    dependencies:
      setimmediate: 1.0.5

  rdf-canonize@5.0.0:
    dependencies:
      setimmediate: 1.0.5

  rdf-data-factory@1.1.3:
    dependencies:
      '@rdfjs/types': 1.1.2

  rdf-data-factory@2.1.0:
    dependencies:
      '@rdfjs/types': 2.0.1

  rdf-dataset-ext@1.1.0:
    dependencies:
      rdf-canonize: 3.4.0
      readable-stream: 4.8.0

  rdf-dereference@2.2.0:
    dependencies:
      '@comunica/actor-dereference-fallback': 2.10.0
      '@comunica/actor-dereference-file': 2.10.0
      '@comunica/actor-dereference-http': 2.10.2
      '@comunica/actor-dereference-rdf-parse': 2.10.0
      '@comunica/actor-http-fetch': 2.10.2
      '@comunica/actor-http-proxy': 2.10.2
      '@comunica/actor-rdf-parse-html': 2.10.0
      '@comunica/actor-rdf-parse-html-microdata': 2.10.0
      '@comunica/actor-rdf-parse-html-rdfa': 2.10.0
      '@comunica/actor-rdf-parse-html-script': 2.10.0
      '@comunica/actor-rdf-parse-jsonld': 2.10.2
      '@comunica/actor-rdf-parse-n3': 2.10.0
      '@comunica/actor-rdf-parse-rdfxml': 2.10.0
      '@comunica/actor-rdf-parse-shaclc': 2.10.0
      '@comunica/actor-rdf-parse-xml-rdfa': 2.10.0
      '@comunica/bus-dereference': 2.10.0
      '@comunica/bus-dereference-rdf': 2.10.0
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-init': 2.10.0
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/bus-rdf-parse-html': 2.10.0
      '@comunica/config-query-sparql': 2.7.0
      '@comunica/context-entries': 2.10.0
      '@comunica/core': 2.10.0
      '@comunica/mediator-combine-pipeline': 2.10.0
      '@comunica/mediator-combine-union': 2.10.0
      '@comunica/mediator-number': 2.10.0
      '@comunica/mediator-race': 2.10.0
      '@rdfjs/types': 2.0.1
      process: 0.11.10
      rdf-string: 1.6.3
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  rdf-isomorphic@1.3.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      hash.js: 1.1.7
      rdf-string: 1.6.3
      rdf-terms: 1.11.0

  rdf-isomorphic@2.0.1:
    dependencies:
      imurmurhash: 0.1.4
      rdf-string: 2.0.1
      rdf-terms: 2.0.0

  rdf-literal@1.3.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-literal@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-object@1.14.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      jsonld-context-parser: 2.4.0
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      streamify-array: 1.0.1
    transitivePeerDependencies:
      - encoding

  rdf-object@3.0.0:
    dependencies:
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
      streamify-array: 1.0.1

  rdf-parse@2.3.3:
    dependencies:
      '@comunica/actor-http-fetch': 2.10.2
      '@comunica/actor-http-proxy': 2.10.2
      '@comunica/actor-rdf-parse-html': 2.10.0
      '@comunica/actor-rdf-parse-html-microdata': 2.10.0
      '@comunica/actor-rdf-parse-html-rdfa': 2.10.0
      '@comunica/actor-rdf-parse-html-script': 2.10.0
      '@comunica/actor-rdf-parse-jsonld': 2.10.2
      '@comunica/actor-rdf-parse-n3': 2.10.0
      '@comunica/actor-rdf-parse-rdfxml': 2.10.0
      '@comunica/actor-rdf-parse-shaclc': 2.10.0
      '@comunica/actor-rdf-parse-xml-rdfa': 2.10.0
      '@comunica/bus-http': 2.10.2
      '@comunica/bus-init': 2.10.0
      '@comunica/bus-rdf-parse': 2.10.0
      '@comunica/bus-rdf-parse-html': 2.10.0
      '@comunica/config-query-sparql': 2.7.0
      '@comunica/core': 2.10.0
      '@comunica/mediator-combine-pipeline': 2.10.0
      '@comunica/mediator-combine-union': 2.10.0
      '@comunica/mediator-number': 2.10.0
      '@comunica/mediator-race': 2.10.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  rdf-parse@4.0.0:
    dependencies:
      '@comunica/actor-http-fetch': 4.5.0
      '@comunica/actor-http-proxy': 4.5.0
      '@comunica/actor-rdf-parse-html': 4.5.0
      '@comunica/actor-rdf-parse-html-microdata': 4.5.0
      '@comunica/actor-rdf-parse-html-rdfa': 4.5.0
      '@comunica/actor-rdf-parse-html-script': 4.5.0
      '@comunica/actor-rdf-parse-jsonld': 4.5.0
      '@comunica/actor-rdf-parse-n3': 4.5.0
      '@comunica/actor-rdf-parse-rdfxml': 4.5.0
      '@comunica/actor-rdf-parse-shaclc': 4.5.0
      '@comunica/actor-rdf-parse-xml-rdfa': 4.5.0
      '@comunica/bus-http': 4.5.0
      '@comunica/bus-init': 4.5.0
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/config-query-sparql': 4.4.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediator-combine-pipeline': 4.5.0
      '@comunica/mediator-combine-union': 4.5.0
      '@comunica/mediator-number': 4.5.0
      '@comunica/mediator-race': 4.5.0
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  rdf-quad@1.5.0:
    dependencies:
      rdf-data-factory: 1.1.3
      rdf-literal: 1.3.2
      rdf-string: 1.6.3

  rdf-quad@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0
      rdf-literal: 2.0.0
      rdf-string: 2.0.1

  rdf-serialize@2.2.3:
    dependencies:
      '@comunica/actor-rdf-serialize-jsonld': 2.10.0
      '@comunica/actor-rdf-serialize-n3': 2.10.0
      '@comunica/actor-rdf-serialize-shaclc': 2.10.0
      '@comunica/bus-init': 2.10.0
      '@comunica/bus-rdf-serialize': 2.10.0
      '@comunica/config-query-sparql': 2.7.0
      '@comunica/core': 2.10.0
      '@comunica/mediator-combine-pipeline': 2.10.0
      '@comunica/mediator-combine-union': 2.10.0
      '@comunica/mediator-race': 2.10.0
      '@rdfjs/types': 2.0.1
      readable-stream: 4.8.0
      stream-to-string: 1.2.1
    transitivePeerDependencies:
      - encoding

  rdf-store-stream@2.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-stores: 1.0.0

  rdf-stores@1.0.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3
      rdf-terms: 1.11.0

  rdf-streaming-store@1.1.5:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/n3': 1.26.4
      '@types/readable-stream': 4.0.25
      n3: 1.26.0
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      readable-stream: 4.8.0

  rdf-string-ttl@1.3.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-string-ttl@2.0.1:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-string@1.6.3:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-string@2.0.1:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-terms@1.11.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3
      rdf-string: 1.6.3

  rdf-terms@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1

  rdf-validate-datatype@0.1.5:
    dependencies:
      '@rdfjs/namespace': 1.1.0
      '@rdfjs/to-ntriples': 2.0.0

  rdf-validate-datatype@0.2.2:
    dependencies:
      '@rdfjs/term-map': 2.0.2
      '@tpluscode/rdf-ns-builders': 5.1.0

  rdf-validate-shacl@0.4.5:
    dependencies:
      '@rdfjs/dataset': 1.1.1
      '@rdfjs/namespace': 1.1.0
      '@rdfjs/term-set': 1.1.0
      clownface: 1.5.1
      debug: 4.4.3
      rdf-literal: 1.3.2
      rdf-validate-datatype: 0.1.5
    transitivePeerDependencies:
      - supports-color

  rdf-validate-shacl@0.6.5:
    dependencies:
      '@rdfjs/data-model': 2.1.2
      '@rdfjs/dataset': 2.0.3
      '@rdfjs/environment': 1.0.0
      '@rdfjs/namespace': 2.0.1
      '@rdfjs/term-set': 2.0.3
      '@rdfjs/types': 2.0.1
      '@vocabulary/sh': 1.1.6(@rdfjs/types@2.0.1)
      clownface: 2.0.3
      debug: 4.4.3
      rdf-dataset-ext: 1.1.0
      rdf-literal: 2.0.0
      rdf-validate-datatype: 0.2.2
    transitivePeerDependencies:
      - supports-color

  rdfa-streaming-parser@2.0.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      htmlparser2: 8.0.2
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8

  rdfxml-streaming-parser@2.4.0:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 2.3.15
      buffer: 6.0.3
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
      validate-iri: 1.0.1

  rdfxml-streaming-parser@3.3.0:
    dependencies:
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0
      relative-to-absolute-iri: 1.0.8
      validate-iri: 1.0.1

  react-dom@19.3.1(react@19.3.1):
    dependencies:
      react: 19.3.1
      scheduler: 0.28.0

  react@19.3.1: {}

  read-yaml-file@1.1.0:
    dependencies:
      graceful-fs: 4.2.12
      js-yaml: 3.15.3
      pify: 4.0.1
      strip-bom: 3.0.0

  readable-from-web@1.0.0:
    dependencies:
      '@types/readable-stream': 4.0.25
      readable-stream: 4.8.0

  readable-stream-node-to-web@1.0.1: {}

  readable-stream@3.6.2:
    dependencies:
      inherits: 2.0.4
      string_decoder: 1.4.0
      util-deprecate: 1.0.2

  readable-stream@4.8.0:
    dependencies:
      abort-controller: 3.0.0
      buffer: 6.0.3
      events: 3.3.0
      process: 0.11.10
      string_decoder: 1.4.0

  rechoir@0.8.0:
    dependencies:
      resolve: 1.22.14

  redis-errors@1.2.0: {}

  redis-parser@3.0.0:
    dependencies:
      redis-errors: 1.2.0

  regexp-tree@0.1.27: {}

  relative-to-absolute-iri@1.0.8: {}

  require-directory@2.1.1: {}

  require-from-string@2.0.2: {}

  resolve-alpn@1.2.1: {}

  resolve-from@4.0.0: {}

  resolve-from@5.0.0: {}

  resolve@1.22.14:
    dependencies:
      es-errors: 1.3.0
      is-core-module: 2.19.0
      path-parse: 1.0.7
      supports-preserve-symlinks-flag: 1.0.0

  responselike@3.0.0:
    dependencies:
      lowercase-keys: 3.0.0

  retry@0.12.0: {}

  reusify@1.1.0: {}

  rolldown@1.2.19:
    dependencies:
      '@oxc-project/types': 0.156.0
      '@rolldown/pluginutils': 1.1.2
    optionalDependencies:
      '@rolldown/binding-android-arm-eabi': 1.2.19
      '@rolldown/binding-android-arm64': 1.2.19
      '@rolldown/binding-darwin-arm64': 1.2.19
      '@rolldown/binding-darwin-x64': 1.2.19
      '@rolldown/binding-freebsd-x64': 1.2.19
      '@rolldown/binding-linux-arm-gnueabihf': 1.2.19
      '@rolldown/binding-linux-arm64-gnu': 1.2.19
      '@rolldown/binding-linux-arm64-musl': 1.2.19
      '@rolldown/binding-linux-ppc64-gnu': 1.2.19
      '@rolldown/binding-linux-s390x-gnu': 1.2.19
      '@rolldown/binding-linux-x64-gnu': 1.2.19
      '@rolldown/binding-linux-x64-musl': 1.2.19
      '@rolldown/binding-openharmony-arm64': 1.2.19
      '@rolldown/binding-wasm32-wasi': 1.2.19
      '@rolldown/binding-win32-arm64-msvc': 1.2.19
      '@rolldown/binding-win32-x64-msvc': 1.2.19

  rolldown@1.5.1:
    dependencies:
      '@oxc-project/types': 0.163.0
      '@rolldown/pluginutils': 1.1.2
    optionalDependencies:
      '@rolldown/binding-android-arm-eabi': 1.5.1
      '@rolldown/binding-android-arm64': 1.5.1
      '@rolldown/binding-darwin-arm64': 1.5.1
      '@rolldown/binding-darwin-x64': 1.5.1
      '@rolldown/binding-freebsd-x64': 1.5.1
      '@rolldown/binding-linux-arm-gnueabihf': 1.5.1
      '@rolldown/binding-linux-arm64-gnu': 1.5.1
      '@rolldown/binding-linux-arm64-musl': 1.5.1
      '@rolldown/binding-linux-ppc64-gnu': 1.5.1
      '@rolldown/binding-linux-s390x-gnu': 1.5.1
      '@rolldown/binding-linux-x64-gnu': 1.5.1
      '@rolldown/binding-linux-x64-musl': 1.5.1
      '@rolldown/binding-openharmony-arm64': 1.5.1
      '@rolldown/binding-wasm32-wasi': 1.5.1
      '@rolldown/binding-win32-arm64-msvc': 1.5.1
      '@rolldown/binding-win32-x64-msvc': 1.5.1

  rollup@4.71.1:
    dependencies:
      '@types/estree': 1.0.11
    optionalDependencies:
      '@rollup/rollup-android-arm-eabi': 4.71.1
      '@rollup/rollup-android-arm64': 4.71.1
      '@rollup/rollup-android-x64': 4.71.1
      '@rollup/rollup-darwin-arm64': 4.71.1
      '@rollup/rollup-darwin-x64': 4.71.1
      '@rollup/rollup-freebsd-arm64': 4.71.1
      '@rollup/rollup-freebsd-x64': 4.71.1
      '@rollup/rollup-linux-arm-gnueabihf': 4.71.1
      '@rollup/rollup-linux-arm-musleabihf': 4.71.1
      '@rollup/rollup-linux-arm64-gnu': 4.71.1
      '@rollup/rollup-linux-arm64-musl': 4.71.1
      '@rollup/rollup-linux-loong64-gnu': 4.71.1
      '@rollup/rollup-linux-loong64-musl': 4.71.1
      '@rollup/rollup-linux-ppc64-gnu': 4.71.1
      '@rollup/rollup-linux-ppc64-musl': 4.71.1
      '@rollup/rollup-linux-riscv64-gnu': 4.71.1
      '@rollup/rollup-linux-riscv64-musl': 4.71.1
      '@rollup/rollup-linux-s390x-gnu': 4.71.1
      '@rollup/rollup-linux-x64-gnu': 4.71.1
      '@rollup/rollup-linux-x64-musl': 4.71.1
      '@rollup/rollup-openbsd-x64': 4.71.1
      '@rollup/rollup-openharmony-arm64': 4.71.1
      '@rollup/rollup-win32-arm64-msvc': 4.71.1
      '@rollup/rollup-win32-ia32-msvc': 4.71.1
      '@rollup/rollup-win32-x64-gnu': 4.71.1
      '@rollup/rollup-win32-x64-msvc': 4.71.1
      fsevents: 2.3.3

  run-parallel@1.2.0:
    dependencies:
      queue-microtask: 1.2.3

  sade@1.8.1:
    dependencies:
      mri: 1.2.0

  safe-buffer@5.1.2: {}

  safe-buffer@5.2.1: {}

  safe-regex-test@1.1.0:
    dependencies:
      call-bound: 1.0.4
      es-errors: 1.3.0
      is-regex: 1.2.1

  safe-regex@2.1.1:
    dependencies:
      regexp-tree: 0.1.27

  safe-stable-stringify@2.5.0: {}

  safer-buffer@2.1.2: {}

  scheduler@0.28.0: {}

  semver@7.7.4: {}

  semver@7.8.6: {}

  setimmediate@1.0.5: {}

  setprototypeof@1.2.0: {}

  shaclc-parse@1.4.3:
    dependencies:
      '@rdfjs/types': 2.0.1
      n3: 1.26.0

  shaclc-write@1.6.3:
    dependencies:
      '@jeswr/prefixcc': 1.2.1
      n3: 2.13.12
      rdf-string-ttl: 2.0.1
    transitivePeerDependencies:
      - encoding

  shebang-command@2.0.0:
    dependencies:
      shebang-regex: 3.0.0

  shebang-regex@3.0.0: {}

  siginfo@2.0.0: {}

  signal-exit@3.0.7: {}

  signal-exit@4.1.0: {}

  sisteransi@1.0.5: {}

  skin-tone@2.0.0:
    dependencies:
      unicode-emoji-modifier-base: 1.0.0

  slash@3.0.0: {}

  source-map-js@1.3.0: {}

  source-map@0.6.1: {}

  spark-md5@3.0.2: {}

  sparqlalgebrajs@4.3.8:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@types/sparqljs': 3.1.12
      fast-deep-equal: 3.1.3
      minimist: 1.2.8
      rdf-data-factory: 1.1.3
      rdf-isomorphic: 1.3.1
      rdf-string: 1.6.3
      rdf-terms: 1.11.0
      sparqljs: 3.7.4

  sparqlalgebrajs@5.0.2:
    dependencies:
      '@types/sparqljs': 3.1.12
      fast-deep-equal: 3.1.3
      minimist: 1.2.8
      rdf-data-factory: 2.1.0
      rdf-isomorphic: 2.0.1
      rdf-string: 2.0.1
      rdf-terms: 2.0.0
      sparqljs: 3.7.4

  sparqljs@3.7.4:
    dependencies:
      rdf-data-factory: 1.1.3

  sparqljson-parse@2.2.0:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@rdfjs/types': 2.0.1
      '@types/readable-stream': 2.3.15
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0

  sparqljson-parse@3.3.0:
    dependencies:
      '@bergos/jsonparse': 1.4.2
      '@types/readable-stream': 4.0.25
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0

  sparqljson-to-tree@3.0.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-literal: 1.3.2
      sparqljson-parse: 2.2.0

  sparqlxml-parse@2.1.1:
    dependencies:
      '@rdfjs/types': 2.0.1
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 2.3.15
      buffer: 6.0.3
      rdf-data-factory: 1.1.3
      readable-stream: 4.8.0

  sparqlxml-parse@3.3.0:
    dependencies:
      '@rubensworks/saxes': 6.0.1
      '@types/readable-stream': 4.0.25
      buffer: 6.0.3
      rdf-data-factory: 2.1.0
      readable-stream: 4.8.0

  spawndamnit@3.0.1:
    dependencies:
      cross-spawn: 7.1.2
      signal-exit: 4.1.0

  sprintf-js@1.0.3: {}

  stack-trace@0.0.10: {}

  stackback@0.0.2: {}

  standard-as-callback@2.1.0: {}

  statuses@1.5.0: {}

  statuses@2.0.2: {}

  std-env@4.3.0: {}

  stream-to-string@1.2.1:
    dependencies:
      promise-polyfill: 1.1.6

  streamify-array@1.0.1: {}

  streamify-string@1.0.1: {}

  string-argv@0.3.2: {}

  string-width@4.2.3:
    dependencies:
      emoji-regex: 8.0.0
      is-fullwidth-code-point: 3.0.0
      strip-ansi: 6.0.1

  string_decoder@1.4.0:
    dependencies:
      safe-buffer: 5.2.1

  strip-ansi@6.0.1:
    dependencies:
      ansi-regex: 5.0.1

  strip-bom@3.0.0: {}

  strip-json-comments@3.1.1: {}

  supports-color@7.2.0:
    dependencies:
      has-flag: 4.0.0

  supports-color@8.1.1:
    dependencies:
      has-flag: 4.0.0

  supports-hyperlinks@3.2.0:
    dependencies:
      has-flag: 4.0.0
      supports-color: 7.2.0

  supports-preserve-symlinks-flag@1.0.0: {}

  tapable@2.3.6: {}

  term-size@2.2.1: {}

  text-hex@1.0.0: {}

  thenify-all@1.6.0:
    dependencies:
      thenify: 3.3.1

  thenify@3.3.1:
    dependencies:
      any-promise: 1.3.0

  tiny-case@1.0.3: {}

  tiny-set-immediate@1.0.2: {}

  tinybench@2.9.0: {}

  tinyexec@1.5.1: {}

  tinyglobby@0.2.17:
    dependencies:
      fdir: 6.5.0(picomatch@4.0.7)
      picomatch: 4.0.7

  tinyrainbow@3.2.1: {}

  to-regex-range@5.0.1:
    dependencies:
      is-number: 7.0.0

  toidentifier@1.0.1: {}

  toposort@2.0.2: {}

  tr46@0.0.3: {}

  triple-beam@1.4.1: {}

  ts-api-utils@2.5.0(typescript@6.0.3):
    dependencies:
      typescript: 6.0.3

  ts-guards@0.5.1: {}

  tsconfig-paths-webpack-plugin@4.2.0:
    dependencies:
      chalk: 4.1.2
      enhanced-resolve: 5.20.0
      tapable: 2.3.6
      tsconfig-paths: 4.2.0

  tsconfig-paths@4.2.0:
    dependencies:
      json5: 2.2.3
      minimist: 1.2.8
      strip-bom: 3.0.0

  tslib@2.9.1:
    optional: true

  tsscmp@1.0.6: {}

  turbo@2.11.14:
    optionalDependencies:
      '@turbo/darwin-64': 2.11.14
      '@turbo/darwin-arm64': 2.11.14
      '@turbo/linux-64': 2.11.14
      '@turbo/linux-arm64': 2.11.14
      '@turbo/windows-64': 2.11.14
      '@turbo/windows-arm64': 2.11.14

  type-check@0.4.0:
    dependencies:
      prelude-ls: 1.2.1

  type-fest@2.19.0: {}

  type-is@1.6.18:
    dependencies:
      media-typer: 0.3.0
      mime-types: 2.1.35

  typescript-eslint@8.76.0(eslint@10.17.0)(typescript@6.0.3):
    dependencies:
      '@typescript-eslint/eslint-plugin': 8.76.0(@typescript-eslint/parser@8.76.0(eslint@10.17.0)(typescript@6.0.3))(eslint@10.17.0)(typescript@6.0.3)
      '@typescript-eslint/parser': 8.76.0(eslint@10.17.0)(typescript@6.0.3)
      '@typescript-eslint/typescript-estree': 8.76.0(typescript@6.0.3)
      '@typescript-eslint/utils': 8.76.0(eslint@10.17.0)(typescript@6.0.3)
      eslint: 10.17.0
      typescript: 6.0.3
    transitivePeerDependencies:
      - '@typescript/native'
      - supports-color
      - tsrs

  typescript@5.6.1-rc: {}

  typescript@6.0.3: {}

  uglify-js@3.19.3:
    optional: true

  undici-types@5.26.5: {}

  undici-types@6.21.0: {}

  undici-types@7.24.6: {}

  unicode-emoji-modifier-base@1.0.0: {}

  universalify@0.1.2: {}

  universalify@2.0.1: {}

  unpipe@1.0.0: {}

  uri-js@4.4.1:
    dependencies:
      punycode: 2.3.1

  uritemplate@0.3.4: {}

  url-join@4.0.1: {}

  util-deprecate@1.0.2: {}

  uuid@11.1.1: {}

  uuid@8.3.2: {}

  uuid@9.0.1: {}

  validate-iri@1.0.1: {}

  validate-npm-package-name@5.0.1: {}

  vary@1.1.2: {}

  vite@8.3.4(@types/node@24.19.5)(esbuild@0.28.2):
    dependencies:
      lightningcss: 1.33.0
      picomatch: 4.0.7
      postcss: 8.5.35
      rolldown: 1.2.19
      tinyglobby: 0.2.17
    optionalDependencies:
      '@types/node': 24.19.5
      esbuild: 0.28.2
      fsevents: 2.3.3

  vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2):
    dependencies:
      lightningcss: 1.33.0
      picomatch: 4.0.7
      postcss: 8.5.35
      rolldown: 1.5.1
      tinyglobby: 0.2.17
    optionalDependencies:
      '@types/node': 20.19.43
      esbuild: 0.28.2
      fsevents: 2.3.3
      napi-windows-process-start-time: 0.1.0

  vitest@4.1.12(@types/node@20.19.43)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)):
    dependencies:
      '@vitest/expect': 4.1.12
      '@vitest/mocker': 4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2))
      '@vitest/pretty-format': 4.1.12
      '@vitest/runner': 4.1.12
      '@vitest/snapshot': 4.1.12
      '@vitest/spy': 4.1.12
      '@vitest/utils': 4.1.12
      es-module-lexer: 2.3.2
      expect-type: 1.4.0
      magic-string: 0.30.21
      obug: 2.2.1
      pathe: 2.0.3
      picomatch: 4.0.7
      std-env: 4.3.0
      tinybench: 2.9.0
      tinyexec: 1.5.1
      tinyglobby: 0.2.17
      tinyrainbow: 3.2.1
      vite: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)
      why-is-node-running: 2.3.0
    optionalDependencies:
      '@types/node': 20.19.43
    transitivePeerDependencies:
      - msw

  vue@3.5.48(typescript@6.0.3):
    dependencies:
      '@vue/compiler-dom': 3.5.48
      '@vue/compiler-sfc': 3.5.48
      '@vue/runtime-dom': 3.5.48
      '@vue/server-renderer': 3.5.48
      '@vue/shared': 3.5.48
    optionalDependencies:
      typescript: 6.0.3

  watskeburt@5.0.3: {}

  web-streams-ponyfill@1.4.2: {}

  webidl-conversions@3.0.1: {}

  whatwg-url@5.0.0:
    dependencies:
      tr46: 0.0.3
      webidl-conversions: 3.0.1

  which@2.0.2:
    dependencies:
      isexe: 2.0.0

  why-is-node-running@2.3.0:
    dependencies:
      siginfo: 2.0.0
      stackback: 0.0.2

  winston-transport@4.9.0:
    dependencies:
      logform: 2.7.0
      readable-stream: 3.6.2
      triple-beam: 1.4.1

  winston@3.19.0:
    dependencies:
      '@colors/colors': 1.6.1
      '@dabh/diagnostics': 2.0.9
      async: 3.2.6
      is-stream: 2.0.1
      logform: 2.7.0
      one-time: 1.0.0
      readable-stream: 3.6.2
      safe-stable-stringify: 2.5.0
      stack-trace: 0.0.10
      triple-beam: 1.4.1
      winston-transport: 4.9.0

  word-wrap@1.2.5: {}

  wordwrap@1.0.0: {}

  wrap-ansi@7.0.0:
    dependencies:
      ansi-styles: 4.3.0
      string-width: 4.2.3
      strip-ansi: 6.0.1

  wrappy@1.0.2: {}

  ws@8.23.4: {}

  xmlchars@2.2.0: {}

  y18n@5.0.8: {}

  yallist@4.0.0: {}

  yargs-parser@20.2.9: {}

  yargs-parser@21.1.1: {}

  yargs@16.2.2:
    dependencies:
      cliui: 7.0.4
      escalade: 3.2.0
      get-caller-file: 2.0.5
      require-directory: 2.1.1
      string-width: 4.2.3
      y18n: 5.0.8
      yargs-parser: 20.2.9

  yargs@17.7.3:
    dependencies:
      cliui: 8.0.1
      escalade: 3.2.0
      get-caller-file: 2.0.5
      require-directory: 2.1.1
      string-width: 4.2.3
      y18n: 5.0.8
      yargs-parser: 21.1.1

  ylru@1.4.0: {}

  yocto-queue@0.1.0: {}

  yup@1.7.1:
    dependencies:
      property-expr: 2.0.6
      tiny-case: 1.0.3
      toposort: 2.0.2
      type-fest: 2.19.0
