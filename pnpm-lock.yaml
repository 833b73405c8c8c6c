lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      commander:
        specifier: 14.0.3
        version: 14.0.3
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
      commander:
        specifier: ^14.0.3
        version: 14.0.3
    devDependencies:
      '@rdfx/test-data':
        specifier: workspace:*
        version: link:../../tools/test-data
      n3:
        specifier: ~2.13.0
        version: 2.13.12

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

  packages/prefixmap:
    dependencies:
      '@rdfx/iri':
        specifier: workspace:^
        version: link:../iri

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
      '@graphy/content.nt.read':
        specifier: ^4.3.7
        version: 4.3.7
      '@graphy/content.ttl.read':
        specifier: ^4.3.7
        version: 4.3.7
      '@jeswr/pretty-turtle':
        specifier: ^1.8.0
        version: 1.8.2(@rdfjs/types@2.0.1)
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
      esbuild:
        specifier: 0.28.2
        version: 0.28.2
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
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      '@types/n3':
        specifier: ^1.26.0
        version: 1.26.4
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
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
      '@rdfx/term':
        specifier: workspace:^
        version: link:../../packages/term
      '@rdfx/turtle':
        specifier: workspace:^
        version: link:../../packages/turtle
      '@types/n3':
        specifier: ^1.26.0
        version: 1.26.4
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
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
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
      '@rdfx/prefixmap':
        specifier: workspace:^
        version: link:../../packages/prefixmap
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

  '@babel/runtime@7.29.20':
    resolution: {integrity: sha512-Q7uQeXR2XfuvErVZpkPQR71QDIuQ7jNCDgERD8JWLWyREcNj3MGHnt8DMstJPlCnwx5SwNcDsg7ZB/5GqcW+LQ==}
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

  '@comunica/actor-abstract-mediatyped@4.5.0':
    resolution: {integrity: sha512-KbLuhbTcfAQHJeLo3CDDdffCZdfA1qDu15XIdW+7P03UpUp9xMw4p1G0kYtoXwj9KzWguY704TUtpJVBO1GOnw==}

  '@comunica/actor-abstract-mediatyped@5.4.0':
    resolution: {integrity: sha512-v7260ajXA2zeI8Dljwyi2My31uaiL3x9NEJgEvM/I/UhqMIFmKWNF6NLTzdAl/IzZ6O2Z9CEsggkEiYmnWzLFg==}

  '@comunica/actor-abstract-parse@4.5.0':
    resolution: {integrity: sha512-THNdQsJ58HtkyeW9ghVyLrYEQfSPNfmVAJTDSqOxIujjCdimPbzS2LBXoDdw13GuxWWOATssbm1LwXDlX0xMIQ==}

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

  '@comunica/actor-context-preprocess-source-to-destination@5.4.0':
    resolution: {integrity: sha512-4dgmTCHvpmEtM1LXSDBoCGuGmj4mvfY6CUlg7kGSlqIJeLgNOux50PgmfI58eJrT4AuYsWHpLi32sD+qLUaONA==}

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

  '@comunica/actor-hash-quads-murmur@5.4.0':
    resolution: {integrity: sha512-aTKrCbiK5T4YcDhWoOktVojHvqDROekzQjSRNsiQYzPIqpdFJbRJ3RxXsUba7k18IhMqthmCclOkwY/0uqUBFg==}

  '@comunica/actor-http-fetch@4.5.0':
    resolution: {integrity: sha512-rhPBWOWe0tGDgwXbRgURwiGcbw1KY58oMByT7MVi5SLMpiK1Tjjb6KoMz5SOkZWsD1z6JY65J/VLxKFSj37ogQ==}

  '@comunica/actor-http-proxy@4.5.0':
    resolution: {integrity: sha512-M5UQ+/IqXFNXLu9qSFNeeph/vaP349HQozqZzOY+HTO4TNWSIcB/XO6HgE3SC7r4G+KV+s9WbHwQO/8PxshBPQ==}

  '@comunica/actor-http-proxy@5.4.0':
    resolution: {integrity: sha512-ruesHytWGbQlbx1pbqN0ELjfM2hL1RSVM8r7T9R0O+YlcejxUpmwDE/PHQ3M+mYPgS7BfkpetFNaOQejaRPpBA==}

  '@comunica/actor-init-query@5.4.0':
    resolution: {integrity: sha512-+ouDHMRv//mkw3U3rzptWbBe33HUbMNFaMN51jTcZ5gzU3aeI1dTMmUq1I2KdQbgPJbMKdXPIErHEYH1tjzCdw==}

  '@comunica/actor-optimize-query-operation-assign-sources-exhaustive@5.4.0':
    resolution: {integrity: sha512-l5zfM4vgXEhJXmLnTw1WGBTRaKBfMiiKjcy3dJhviDANSdqotZ3kcv4E6pZSzINwatLOqFeO/bV1oVk1ezcl1g==}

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

  '@comunica/actor-optimize-query-operation-join-bgp@5.4.0':
    resolution: {integrity: sha512-H7zXGhsaowht+iJUqkhdoQf+OIK8Nq5O/O7y1s2Lkrubmi6eF7RTKCX4RN2o0AMPpNzjcLWFIvtrnWkGX1bZJA==}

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

  '@comunica/actor-query-operation-ask@5.4.0':
    resolution: {integrity: sha512-/VV97QXNEYf+D9QGOsvmpfvY427Kud7iHXpFSxIM2Npx/162bTzXCisRQ6QW+37QIEwVStWPou2NvJMUfEB6YA==}

  '@comunica/actor-query-operation-bgp-join@5.4.0':
    resolution: {integrity: sha512-p3kQY+KGqbN0J0qtwnOhVCAwgbkWP/niSd/Q/3+IYmNWm33MYcWJeqW8eSJzxu/tOdi++hKP3+9Hhq7zaBgzjw==}

  '@comunica/actor-query-operation-construct@5.4.0':
    resolution: {integrity: sha512-FnFUXAmUagz+hRdwmKyC9qmHT5XxWY8VCafX925GAK0/TtYSkfOvGgSjg8aCHu+2+6AQ7JmYYHCD1U/N1cM5wg==}

  '@comunica/actor-query-operation-distinct-identity@5.4.0':
    resolution: {integrity: sha512-u99/8xwLIehDQWIfxPTTtDq7VrLecHJRRtqoNb7FWuznKMR/0i/Jb6G9InbfA0D9feY0H09rftP7KJmAQL2Rmg==}

  '@comunica/actor-query-operation-extend@5.4.0':
    resolution: {integrity: sha512-8CSHTUu/9y4f3BlJjvQozMCXW9oL6wTYAzgKMQVm5t9nNARs+8KazrWX+0P06OCw71OhboweElIKiwOto3AxlQ==}

  '@comunica/actor-query-operation-filter@5.4.0':
    resolution: {integrity: sha512-GA5DsnEHDEMpZxilegKzdHHSfg/3SQHa2xTq28jKGxrr0BMfjjq2bZ8u7vMz2VRt2CqmXDLW28o2tmbO/Nnpow==}

  '@comunica/actor-query-operation-from-quad@5.4.0':
    resolution: {integrity: sha512-eqtdSSBToxfXjYPoc58rpQL2H/3ZTyg1xhII0QvhJHHzERXu1POHYO7uQsLW+6fAs/UhmUKqWRzAjH9XlJg56A==}

  '@comunica/actor-query-operation-group@5.4.0':
    resolution: {integrity: sha512-I0u9JoWMZAkOPZD/fFKkVKLfjIrZDoNEfJCrnYyKtjPj/lnHsu6KPQHShxOhjBtwcuzb30uT0Wj6wnbv/C4i1g==}

  '@comunica/actor-query-operation-join@5.4.0':
    resolution: {integrity: sha512-W98ggwrSXikThwFI0OIGWCnsju2KJKS263I0EBl8Zko2iqbyliFCYIISimyRKHp0h7XrpmGKsp3sfwA6XH7k2g==}

  '@comunica/actor-query-operation-leftjoin@5.4.0':
    resolution: {integrity: sha512-LePlBCoaozZnK0/W1HUGqO4KNFEfuCd9DoniWaT8VWVUz8TuM3J8/1oekj3iTb0R3DcUQzYRotvZro13+bG+rA==}

  '@comunica/actor-query-operation-minus@5.4.0':
    resolution: {integrity: sha512-p5yFVY6HS5/VeQ78NPIBYBG5HmCKK00EStVtBXEcL2NFF+Hv6JuJXpWg+X2eD3pYiSSIeUEt47X+/3Mh2OrU3w==}

  '@comunica/actor-query-operation-nodes@5.4.0':
    resolution: {integrity: sha512-eai4xzPAjbRVo/n9KVGkxmRqkHAvGLLqHG7a9SopdgoaauOOkaTz35d4dewnpycxTjEfVo/k2ulUxSb+87Mv8A==}

  '@comunica/actor-query-operation-nop@5.4.0':
    resolution: {integrity: sha512-14XMvPzFrLupddXenq/OlqIiGU9uuaPMSjuCwcowuF+h/boKYcFteZDgrQTlw3sj6vwC/BstiuneaqgczCphlA==}

  '@comunica/actor-query-operation-orderby@5.4.0':
    resolution: {integrity: sha512-Y5vrUWYbrAO0eBRntavwl9xAwQTaEAYNGKD4tFBhWOKDn0/WCOnsI2QDMziCa19xzYl+FKoygDo8Om+6sLuOow==}

  '@comunica/actor-query-operation-path-alt@5.4.0':
    resolution: {integrity: sha512-z7JWXOtsZ1T1Dz1P2rIqdtj+oaktraZuPZl/RdBNcnOijLcYH+0TMTdVkZ9uaWYIS7Z3JqDFWEwOCZMoJlfYfA==}

  '@comunica/actor-query-operation-path-inv@5.4.0':
    resolution: {integrity: sha512-NM2G9syP2kIclEuHBTQHhZZlzq9aNIWHF4Dh/LVfRuYyoDXvOYF4SSuF6qOgd51Q4iagaTEV4BVRtu/HDJG5dA==}

  '@comunica/actor-query-operation-path-link@5.4.0':
    resolution: {integrity: sha512-JpaMm7RufLujjfcNeHRVJhBmwScGNaiwZZR352AN0mF1shh1whEVATvaR4t5+J9L60JAt/iORlwf6gPTx/5gYg==}

  '@comunica/actor-query-operation-path-nps@5.4.0':
    resolution: {integrity: sha512-jfUMj2IBbbeqSMmqytqiyB693un8koW75R3bP81SAUlh6tGYAb4JJrvFiMuTawTIJaBvlm2BX0n4A2d16A7I8Q==}

  '@comunica/actor-query-operation-path-one-or-more@5.4.0':
    resolution: {integrity: sha512-6DIfcomjxopX/uj5A5kdrFFd6fmtR6P/sd2WKSli5EMmgm+tQ9gv8qE9mShdmdPXx/CstPaVDM18T+lJl1hV8Q==}

  '@comunica/actor-query-operation-path-seq@5.4.0':
    resolution: {integrity: sha512-KDaPRIRalrfzQmRUS9hC00PO2UzHRA/P5qcIQ7/kzI4NLj8GgmsByQ2ZowgvCOMfsnHxpj+SiWrm8tXdKMA70w==}

  '@comunica/actor-query-operation-path-zero-or-more@5.4.0':
    resolution: {integrity: sha512-6+B66hT1Dyw2a/ntbEDoaWV3U6k9ctUR4Yb+Fv7Pwht1PsY6JMJ20X8DDH9s9BcJFKt93NpyMdwdx1L8VC78lQ==}

  '@comunica/actor-query-operation-path-zero-or-one@5.4.0':
    resolution: {integrity: sha512-hSjpOLIEKLdZvN2xgr1T55DnMTe5E1lQhW6nWDGqcLYDt3QvO1DLhhNBiq678Bl9SFtI3ROyL4nyqB+w0q8xgA==}

  '@comunica/actor-query-operation-project@5.4.0':
    resolution: {integrity: sha512-qkpx4QHaimy2VT6jWO3lF5dXKXkhEz1KomHgYUJ6RllzxUX5P+gjixG1NclFBoerTHc/vzopZXCPZpWyJwT0KQ==}

  '@comunica/actor-query-operation-reduced-hash@5.4.0':
    resolution: {integrity: sha512-PZjajwPtG0OOWnu8fK9EHMB0Mj5mLBRFjnc5jFzzYZOvDkf236vB9GkdDnTuVkHchHn5aM92KuTHaQ56HvMiZQ==}

  '@comunica/actor-query-operation-slice@5.4.0':
    resolution: {integrity: sha512-HPkgBk4tceUztqVdZR8jVpUGGT5lBRJh6z8f6OvV7JGdstcr6gYIlRNQcZBCRhLs65BYjlQ7JHJiEGL8YUlN2A==}

  '@comunica/actor-query-operation-source@5.4.0':
    resolution: {integrity: sha512-vwIPztW1a7ozZVzEHOMoj6YJGZ59schhCzjLrkG0WAw6gDJT/yYmr+a1j7Qcgf8tAPm1g7WEWmW1JPt5hHpcSA==}

  '@comunica/actor-query-operation-union@5.4.0':
    resolution: {integrity: sha512-RBKl0qRiP6znRf9GAhQVPy4F5eu/3FZG3S8n/jiTdi/uD5rT9dHt/kH/yB4r6NB72eFnkwdsXXYvPyWQM2T4pg==}

  '@comunica/actor-query-operation-update-clear@5.4.0':
    resolution: {integrity: sha512-QOZHLRMVRbPTDTt6nRIrSz1NtFHmnyFhHwcijciDqcU5JvTYIDAwSAoaCVB7dozIhlOyMM3RIrHjt/j48yEuBg==}

  '@comunica/actor-query-operation-update-compositeupdate@5.4.0':
    resolution: {integrity: sha512-Ce1vJiJYRmdRyca8E7+ydUFAD8/KkfQt+crsaypFJJr1cTmbbMgqvuZ/h063DYTZguo3jMjkHW//p0nB+fQ2rw==}

  '@comunica/actor-query-operation-update-create@5.4.0':
    resolution: {integrity: sha512-3V3AhKaivPp8nxgugi4uYkKf7KQ6K1wuNIRvFyTqism+6Irkn3v91MYaVHIKl5j8PMcmm/Yw8LyAsTgKUmrBLA==}

  '@comunica/actor-query-operation-update-deleteinsert@5.4.0':
    resolution: {integrity: sha512-CoH1PoUr1OC5LIiCbfy/e5Of0YVMIV0otJkhwzSLe9vWdf4uXKEsPY+dtybDbufrM78CDMY7mx/eG4BVa6KNAg==}

  '@comunica/actor-query-operation-update-drop@5.4.0':
    resolution: {integrity: sha512-Y6k8cMhW9EgISH8KL+Xk5BCayM4kHT36Owru86pTZREjHeHy87tsm6E9rDjod+WOXQpTChHYS1qoCwOCnR/oDA==}

  '@comunica/actor-query-operation-update-load@5.4.0':
    resolution: {integrity: sha512-GTibNGp4jKGAIBlW1I8wiqEnTGe/ULZ1dNylwAnMKog6klHSRpp75c8RQQLSI8qLNYa8YWbMCqbnPAtBsZj+qw==}

  '@comunica/actor-query-operation-values@5.4.0':
    resolution: {integrity: sha512-oO7HNR/AabNKIM1+EL7YOWR3VPoskzSuim4Cgi4DOAo+zI5ahLx3eomeQBiySMlJ/JoskkHdY5jo7Zszut5/SQ==}

  '@comunica/actor-query-parse-sparql@5.4.0':
    resolution: {integrity: sha512-IzShni1Orjigs2N3pK9EgxOXYE1epTZPFp/ftW23rzd6Tnml0ga0JP2ZFjfRHBKjLtHm8VZziSDhFKcQOUnQ1w==}

  '@comunica/actor-query-process-sequential@5.4.0':
    resolution: {integrity: sha512-eEVgADIBMK3FTBV9hOJfRwmQbUK7YlK1H5qnkcUoA+gRECptXK70dJYEUTuvxLt7764HZ95FDLlfJzU/N3eyqQ==}

  '@comunica/actor-query-source-identify-rdfjs@5.4.0':
    resolution: {integrity: sha512-17cQ4yfEBduJNlKNxt5YObOF71GYayZOnjjzLPoU+44fihC1jhxRDr+/E52L1eu6obE3GPqysiQNmihd8ueOoQ==}

  '@comunica/actor-rdf-join-entries-sort-cardinality@5.4.0':
    resolution: {integrity: sha512-orrMAK5/aVhfULEBAi0FN/JcLNjtKG9Z5i/TIAAf4Gb0fVU39TOSkGGKwci8DRwA4eILDysNZdeuiwrssorVdQ==}

  '@comunica/actor-rdf-join-entries-sort-selectivity@5.4.0':
    resolution: {integrity: sha512-H1huctIvkJzQa9N6sokP/2mOy/qXGz4313hcvxXOCgPr1De4Ws8zxzO1y3zPZGe4n3muA63e3WQXnRcP/67K/Q==}

  '@comunica/actor-rdf-join-inner-hash@5.4.0':
    resolution: {integrity: sha512-ju1jgWAWcw0zoYtTtsTdBhluFLbHJmURnUt1U6kpCLS7qi5e8zrrXZ+apKsZzZoJz76D3EUlWawQW4XzaYBsAg==}

  '@comunica/actor-rdf-join-inner-multi-bind-source@5.4.0':
    resolution: {integrity: sha512-CmG/iz17383+1tlZhOapMppooy6+UXgvjjY6R2ppuS5DODZV/BCa4xbxM24umGY8PgCUcSuinom2o0qhtQXkdA==}

  '@comunica/actor-rdf-join-inner-multi-bind@5.4.0':
    resolution: {integrity: sha512-Uu821D0Atj5Le/65WLz40t9a+dR90ODCizpGAp1InpRSUxbyZfW/O9pnKsYMFgxuQDa14UzWh/inlw3OGc1Bag==}

  '@comunica/actor-rdf-join-inner-multi-empty@5.4.0':
    resolution: {integrity: sha512-UizcAg/A2eyTbz2N+it2OcWA93VCfaQK7TeusgveuQqGxY4X75H7kj+wgb2AbQ8/5Uy/TPRTdXdunuVw3sloBA==}

  '@comunica/actor-rdf-join-inner-multi-smallest-filter-bindings@5.4.0':
    resolution: {integrity: sha512-X0lryA+dpwFO+mIgDkHP6b7+VVKbVvXSxhBYlIbhlI1H/ed0EjQoYj2hmhe/vD/WNFtOuxPO9wjFF++z27q8Xg==}

  '@comunica/actor-rdf-join-inner-multi-smallest@5.4.0':
    resolution: {integrity: sha512-nY0i6cAEIvqexXL4wUttZTT9kk65MVkofHLLkOUpLX+X857HL55/207kDSKAuXBSj4JTh/Ud1nna0/jIL7cWqA==}

  '@comunica/actor-rdf-join-inner-nestedloop@5.4.0':
    resolution: {integrity: sha512-R7K8dMknlXdRUFZN4E5bdZF1dGKpzI7pDjuDOypMI1wd9ugC68dKV3gZS+owy+Eby668jVX+dEqPS0UUe26R6Q==}

  '@comunica/actor-rdf-join-inner-none@5.4.0':
    resolution: {integrity: sha512-ko59VJOkXQBnbvnrOBE/pRAIhA+3BaWXkGou5TsvadmM4snZ78nH5xCgcfCAXYQFX3/ldP3vvso8oXOwnWRxtQ==}

  '@comunica/actor-rdf-join-inner-single@5.4.0':
    resolution: {integrity: sha512-1vVc+T8WK1zqofB6DV9Fvw9a78GbQIBCG7Ed6CD5I3V8ZIczFce2gObSH5UJpPkXEU8XxR+7sGa0xEK13M7BPA==}

  '@comunica/actor-rdf-join-inner-symmetrichash@5.4.0':
    resolution: {integrity: sha512-+6DDO/HoamYKQlW0BPubvBrStEynfVuTkV4ItkkJwv1bWPFwcDSGos0p3pl6SwzmtI3gp0s7aieOVXaLEfZqdg==}

  '@comunica/actor-rdf-join-minus-hash@5.4.0':
    resolution: {integrity: sha512-kEYSh72Yw919SmeaWwloNX84rUsnBQdyvPtEZl7cnKFt/rqUyWq2QBCPDOgCFlZp4dAWj/Ep0zvdpOpriBfH+w==}

  '@comunica/actor-rdf-join-optional-bind@5.4.0':
    resolution: {integrity: sha512-LuWwBytgmEGQWvjDt8BRrXGYSb7xCCaxDEXJKRoJvW6bSGv62Hu2XyWCk2G/PRv4VGi83JaDIpb0cd+vEheiKw==}

  '@comunica/actor-rdf-join-optional-hash@5.4.0':
    resolution: {integrity: sha512-p1fDO/XKqcs1GAVuOPgxKhoRLpLwE97ZJ3t1hRBK8N4C31j8oxa31ZV2q1IfQzpeHfX/yYzowSh8tmgZoI1qEw==}

  '@comunica/actor-rdf-join-optional-nestedloop@5.4.0':
    resolution: {integrity: sha512-Urfxrgzw10dHCvQ8TCj5aUpSxBvqGMnGkDflSJGzkxSaCqB1PuMa/yyXAswUP2yy5JG+ZvpVZHkS3Z3K99v/gA==}

  '@comunica/actor-rdf-join-selectivity-variable-counting@5.4.0':
    resolution: {integrity: sha512-rvaN1hWDv9TgtgXmARigGPPSJB2Y5wZJna9ggRAMRP0loCaBdVvPyLtemxGNZMYkxZ4wm9xQIB0fGnw1dBnUjg==}

  '@comunica/actor-rdf-metadata-accumulate-cardinality@5.4.0':
    resolution: {integrity: sha512-3eoNe6RWD76SRU8aJXseOvrsCE2KyoLQG01BFs94CmvN8vUxd2qPmYpukNrGadNNhBmpKDH/ReYuNGpLG4RnpQ==}

  '@comunica/actor-rdf-metadata-accumulate-pagesize@5.4.0':
    resolution: {integrity: sha512-E8IecWYvj98+00Icdc2gC6mDvDtg8SVAqGzeqgokv5c0slvIAfdZbGc2+y/mKPppbBXmGo3Ou9yrOsTE1Ms2/Q==}

  '@comunica/actor-rdf-metadata-accumulate-requesttime@5.4.0':
    resolution: {integrity: sha512-TXqiok/Mb/pMt9j7iIAN6SpSHoZg3tV+mA6tdkb0SJYRhnWu29hxdG57LuS7KDWlBDV+cI3mR+x+1QhppYGQ8Q==}

  '@comunica/actor-rdf-parse-html-microdata@4.5.0':
    resolution: {integrity: sha512-wxoXLS0nxV4ZqJEsx+zdZLjkRxZPFo+bXt+0fVEuDdBwL5WaJ6WPEL3fqbiH3QuaTu08k9klnsg2L1ncCeHhGg==}

  '@comunica/actor-rdf-parse-html-rdfa@4.5.0':
    resolution: {integrity: sha512-o39tqHXAvKHnsa82Zm5FIbDRj+CSN46Nxj19TBSpCIsRlv5wJ9NpD6yxd7nGr1ovS5/5Ky7vDSdLcJ0MnJaNSQ==}

  '@comunica/actor-rdf-parse-html-script@4.5.0':
    resolution: {integrity: sha512-eobWYbV4w7o/NK+6GMVkcaoGEQbTq2RmDDN63J1I/U0sTSQX0qvtLr0L4buOzGliIUttBbpsYfOc5YtJX6PP0g==}

  '@comunica/actor-rdf-parse-html@4.5.0':
    resolution: {integrity: sha512-43PrAVCdHLcbJtPqZOVB9/4Zm5EDwIZrzUJhFPx7y30lzda1LmchL5aPrn5OPyrP3/AxK6U0Y9ISDZOBguOAEw==}

  '@comunica/actor-rdf-parse-jsonld@4.5.0':
    resolution: {integrity: sha512-QuYhMRNH7oc2RjpDCUWNoZiEkwgOGgQvT+GnCZz2pd2kHuTcH3iBo5FvDTLornSVO0RVchcpWGItN9zA2dCNoQ==}

  '@comunica/actor-rdf-parse-n3@4.5.0':
    resolution: {integrity: sha512-rERwWLr+fiFWuzWJe5Zoh0JvlaZn9DkvFGRl/5DntnDuwI91/U/p/atXBKfz/abpPAUs4hRGj5gkqmfdZg/bBQ==}

  '@comunica/actor-rdf-parse-rdfxml@4.5.0':
    resolution: {integrity: sha512-KDmXZ7w++eMO1HXaKwbkx6o5wKTtSMTCdhMGb/ewHinw4XVwesAy9nu/C5CAhi8LpCjdAxa7kf5POejBXUWd3Q==}

  '@comunica/actor-rdf-parse-shaclc@4.5.0':
    resolution: {integrity: sha512-YFYn9ml/eCfZhBTYeaYJ0Qk6HerBi0H4acZYppcMKdh/GPJklzW9LOLlEfEzYstrqwPIKZzqgoBg5yvVgbmXpA==}

  '@comunica/actor-rdf-parse-xml-rdfa@4.5.0':
    resolution: {integrity: sha512-1uQuq3xsokT0wWf9O6d+SyuNEvGX+bgSSGBCQF9YDjc2RygiZATUdThDmh4VDUYJzUCxHb3YM1XyJ+U2Si6xpA==}

  '@comunica/actor-rdf-update-quads-rdfjs-store@5.4.0':
    resolution: {integrity: sha512-C7N+PhEFFJnuGcysA7071r9Rjm/uV8EEOQqH8YWbQETR8H5XiPPMp1+NEeZ2oP8fAjo6DxpExs2iiskW78aDPQ==}

  '@comunica/actor-term-comparator-factory-expression-evaluator@5.4.0':
    resolution: {integrity: sha512-n14tnlKAkP0TmAbuWrfwjeD7V9MZwzIIOZN64mxJN5unDgdSAd5572khrs1C1CHkVsvJtDdFB+b6wSpApSD85g==}

  '@comunica/bus-bindings-aggregator-factory@5.4.0':
    resolution: {integrity: sha512-YdWNuoLzw1i5NmVhJjepauygbqmvMvisN+vrkQEtT8aLz+YUq4ygfOjs2tApBoA0vFwjaoBYTIW/GmZ404SDFQ==}

  '@comunica/bus-context-preprocess@5.4.0':
    resolution: {integrity: sha512-lTe4obxZaKDOg/tjWSp2AMX51ESW1X/o1598UNHe8uzwmh2uWjy7HCDUAq4p23m6eHqGwWUvmH2Z6NMtn+4drA==}

  '@comunica/bus-expression-evaluator-factory@5.4.0':
    resolution: {integrity: sha512-IU9BKTBYGpL3Pi9wjztcY5a7Irs0yH5Xds3xUmzqNPlHaKM7TrxeKTN8WOOpayIQslw+6+v+GTZJNBh3HnE7Rw==}

  '@comunica/bus-function-factory@5.4.0':
    resolution: {integrity: sha512-8vamBTuthRHkdJsRNGQKbQjtcoonglo0Cytn39FSl0jPvElmD+VaJX7depUK4WdUtEew1NaQI+FGTLJJUZIMVw==}

  '@comunica/bus-hash-bindings@5.4.0':
    resolution: {integrity: sha512-ebUmrdXgFDeQq8BrDTlOgAE1YXCA2T9CPuPBbUwKrovIe7rEobPT3gZVOKNKrGFYgW0ICWNvoJhTuONWqkQNwA==}

  '@comunica/bus-hash-quads@5.4.0':
    resolution: {integrity: sha512-Yx5s65taRA7YYnCnmBe1B7vDkzuWkcQMEJbTRBhj1VcwiJdPdOQ3GHqyQOsITUb1IHtjKqEnd3Bm6S8H2oO2og==}

  '@comunica/bus-http-invalidate@5.4.0':
    resolution: {integrity: sha512-hVggjKj/sTD+8TUq/nuPnYjTA4xd+dZz9DX4Y5LqH5yxuJstWW4zBx+Rh+QSBD7xNPaug+JlDDMYAnqegPMbbA==}

  '@comunica/bus-http@4.5.0':
    resolution: {integrity: sha512-wWyPNNOl6shDbtibdBl/pa9OIcoEMemNIo/J4tUViXxYXZ8i1h4FZ6PqaLtAls6O+pV71mR4SKJzKEUuiZiXPg==}

  '@comunica/bus-http@5.4.0':
    resolution: {integrity: sha512-UHWY7unibwnZtMHD48rWYNQFrbxavjFBdiUzCfsYWxq8bJo/GPr/7z/3xb1PSLGvKmsrQ8Nv6zeYur8bHzrJFA==}

  '@comunica/bus-init@4.5.0':
    resolution: {integrity: sha512-9TYFLjirHDt7HPXj3eQW9KX3x5T3mZ1G/EKadL1gQxo0FAqs3y8TdicepCLhk3HY/egidlyv9WQYAPvJ+WAmAg==}

  '@comunica/bus-init@5.4.0':
    resolution: {integrity: sha512-Eb4r2nf9rpDu/WT/cJLpwTLdxZqJSESCvg7zeaJ/ts4brvrDfjz+EcDP2MjHS0kkwXNXMKSJTgt5fDTYytVTWg==}

  '@comunica/bus-merge-bindings-context@5.4.0':
    resolution: {integrity: sha512-C5uxu76tvCG/isgYUH5rIDwlOhGOe9gcSr1iqiLapsV13AK+CRjG7o6l6tSi25xtkHXfnQK84MDx2O9NGgzbvg==}

  '@comunica/bus-optimize-query-operation@5.4.0':
    resolution: {integrity: sha512-o8DjVCgaXDQjhO3Fj2zEBrBHQVKgrqLuV6RQNTG8prJmH4/iyApX80gIIZnt2/ZezFFdCV/WZ419gkMasLsenA==}

  '@comunica/bus-query-operation@5.4.0':
    resolution: {integrity: sha512-bX23YMVJAccWnksVZMWZ9hPfKZ4Q4FmdCPVuRNNjylc2FTC7V54nfufcZ3izqDmZSU0lDW1xDFuydSnrdSkRSg==}

  '@comunica/bus-query-parse@5.4.0':
    resolution: {integrity: sha512-HOBpxybyrAmPfmnFyQzkPwTcXBSDcs8RVi6do5tmSxrfFdr6ZKSLUaXy8xaMKnYUAKDuPnpYSBCWiJYC/Kp+9Q==}

  '@comunica/bus-query-process@5.4.0':
    resolution: {integrity: sha512-VYi/WYq8OnNtLSbs6vbk0CgQaE4EF7Iyh6Q5CUhVAI90t4iAZ4E13CMPv0xYvSXkngfPCrNLyhKeMZOY40ex2g==}

  '@comunica/bus-query-result-serialize@5.4.0':
    resolution: {integrity: sha512-ckAP3nZC2Qza7mEaXlrAoXmQbmDkchPYnEVQzmY3C/D5lUWcwMI16mgc0Tv77Ml1+WAnKuulP+aOtcBO3ghgNw==}

  '@comunica/bus-query-source-identify@5.4.0':
    resolution: {integrity: sha512-GPtwQ/bvg27iHznoy+SvQcUU0O/QgwJobTOZSul1irlzpr9GJ9imELUMA5kwuJJoPQDIwVCLUDslHwTvYL1MOw==}

  '@comunica/bus-rdf-join-entries-sort@5.4.0':
    resolution: {integrity: sha512-UyrvxV1KRdCdNM+GD2BxMSNLiCAjYENtnSI5WWSmqTwH1EnkqZnRPMd9qYzHCIMUlIj2rYaUWriy1bRwIx3Ogg==}

  '@comunica/bus-rdf-join-selectivity@5.4.0':
    resolution: {integrity: sha512-At/NUuZCB8XDmyGcPRzOJw9AFEoPx8uokjC3T7vrd9/8jircVbXKDX7bXIUHs9fi1t3rYYpzeAY/gZFvvTK+Sw==}

  '@comunica/bus-rdf-join@5.4.0':
    resolution: {integrity: sha512-Urm/+j1i73PqqQLZ+I4GoTVUMhonv/Yt7lsmRbRHZxOf/ndctGT+OqVX4XEPGkaQyxWzto/n0gtxKFL66W+YEw==}

  '@comunica/bus-rdf-metadata-accumulate@5.4.0':
    resolution: {integrity: sha512-hw3Tp+5a0gsvxxaY4ENWb/kxKEnCazaG5uVcfQf7GNYt8u3pGtv3dRubwlKOga5hOfSMoNgi4HyqtVIuOB+oOA==}

  '@comunica/bus-rdf-parse-html@4.5.0':
    resolution: {integrity: sha512-yKsPuCIOLF5TXqoXXo+utZehG2diTCBnNleXrOI8Utr4Qu5rAU4oQ5+FC0UByMu5hr+g/TGm2A+IHSVzFRCUfw==}

  '@comunica/bus-rdf-parse@4.5.0':
    resolution: {integrity: sha512-TnTS9F2GSbibuCd0Rep20C9WXU0KH0iWl2S2xycefMFrZK7noA8LeT/AHNshQlMPKejKxWME+jNsvcXgC++8zw==}

  '@comunica/bus-rdf-update-quads@5.4.0':
    resolution: {integrity: sha512-sHtVzMSxxP0umdeQ4uVVjmsZuFuN/tM/G557GYEnaCfLr00E0ymJEor5OQV7/uAygYyegQmmIydH1/KL5DgXwA==}

  '@comunica/bus-term-comparator-factory@5.4.0':
    resolution: {integrity: sha512-9ityMWPhkxV45cH9RsGO59CWnW8KwroOkvcGIMIRbUFuugo4aPVZkVSGIxad14HZGE4ZZ+XNPy1hbozK7/307A==}

  '@comunica/config-query-sparql@4.4.0':
    resolution: {integrity: sha512-ZVK6eqpYLNa3MRLOWjRaudgfSdraJH/oZIkc5S2doJI2ZmnHROqQUtjPs13kwkI3hGZ6MVBtLm55oz+tKj2lKA==}

  '@comunica/config-query-sparql@5.4.1':
    resolution: {integrity: sha512-42KbSg2ePQzgsaukeq2JK5r4WqQSkQVhr0M/2CzmLOkHXepetHJRzDt7fxT+YKhjvtG0EyFGe2SF69Vip1llzA==}

  '@comunica/context-entries@4.5.0':
    resolution: {integrity: sha512-mgeSYFBcpMKLq34COpy129LVHigGUgA1uEI66WXmk3mdmlAKRQNe9D/W2Q924w0FZZmIOpeLMo+s358tFsodow==}

  '@comunica/context-entries@5.4.0':
    resolution: {integrity: sha512-7dn5KyG91EORVTzbC/mvhYG2taN/565IooINtguFRrHNkJ29U/yhFxSGjCBTjj+WapMnGJMgZBVjcXJGuZYyZA==}

  '@comunica/core@4.5.0':
    resolution: {integrity: sha512-UFHBboFaY0eESH0H8qJRIRuRfda2QduS886l2sRum/V4qhzJkMpf3zdOoZoBbRDU24PBmliWysi9TEsaPsyRwg==}
    engines: {node: '>=14.0'}

  '@comunica/core@5.4.0':
    resolution: {integrity: sha512-IO/F0Mhmdq2y+4+kBf8OCRjzSpjVjboXcAO/LJONes7RU76x1+D7lYhmspwjiblJbMuH+oqEWj0oDpAfDYatmQ==}
    engines: {node: '>=14.0'}

  '@comunica/logger-pretty@5.4.0':
    resolution: {integrity: sha512-kLrVtsUP6JM3JGyjdWELU9iDXZvforVzcB/TbHguAwUS01OsGgw4p7s6hk3uB3g8eUknqLgRVk7rHrMPbbv8tg==}

  '@comunica/logger-void@5.4.0':
    resolution: {integrity: sha512-WaciRRi0FXoHfXpx5aRuZ+de6HYNVDa7W13FQfFlTxfTW3xi1aZ1UM2FWZJJ6/a3OqTd5VoI2ibIc2hPn/f92w==}

  '@comunica/mediator-all@5.4.0':
    resolution: {integrity: sha512-7tyOyR8uLYemj9pGtVJvovehX2cZ+Ml26pthgpkfy9Lpl/4fDZpjC5D5iteACzyBceEhv67ujRCCT4vBj07jMw==}

  '@comunica/mediator-combine-pipeline@4.5.0':
    resolution: {integrity: sha512-Z4uLxugl+Ls8oAwD0dAIQg+i1rkiXbpiFLhgv5h6nksnz9q6Nv14xItm6baivxAJ9p8XVHCOwPxW46YJBtWIoQ==}

  '@comunica/mediator-combine-pipeline@5.4.0':
    resolution: {integrity: sha512-dn+ZtczAWRYCiHevGAv7iVzACQ/QwycE5wQVuAgpkyM24KVwL9H42Kqb7VvDqF3tBktEAvpTXFrNM6/peiElnA==}

  '@comunica/mediator-combine-union@4.5.0':
    resolution: {integrity: sha512-aCoO3CiANssR8PEjad2aNuCcfhKdUFZWplTWq77cVUMVc4nsUWNleeEvN6kfOx51qdT8lFpH3b8X+S7bT8CABg==}

  '@comunica/mediator-combine-union@5.4.0':
    resolution: {integrity: sha512-UOsw8JVKvvw9gSmHAoJ4n3sRnpD5BMTCyr8K5EzR7MXwq3zCLDCZXhmquWG1wc1GJSipUYM38E0jYLgWJx1Xwg==}

  '@comunica/mediator-join-coefficients-fixed@5.4.0':
    resolution: {integrity: sha512-TyjaAU2T5LHJu2sv4I7FvedMXCxtvS3Jbr0U+pfIYtBxltQV7HgGy1hgAdbqxxhzqYUrNRqDPSG8Qb1rBuLe9A==}

  '@comunica/mediator-number@4.5.0':
    resolution: {integrity: sha512-fChc4gh+gtwPOS0F5eNeDuU4Kyb2fAuppN28d1/5s+OUr5v+1Wya7yZ1zbPHYxDMWZEpJBR06eX6djcI0gKlkQ==}

  '@comunica/mediator-number@5.4.0':
    resolution: {integrity: sha512-LXPIRIqnRRnoOqTJgRPI6xpBp6JKvlDDPrDv9SYcyAw/qpEXFvrqz4oemi+pXwP7zVnao382Fl1+XIao9c6NkQ==}

  '@comunica/mediator-race@4.5.0':
    resolution: {integrity: sha512-eAWjQolFMOxKoKuUMmcQzxwf/ZL9ooT0/OUWv1vbVfHIQb/eqDs/h8wDqwXMgEiK5dIF9ZQYaRL2vEaLq+U3Ew==}

  '@comunica/mediator-race@5.4.0':
    resolution: {integrity: sha512-LoJi5ViYDftmAbnEeod7yokxFxAUbuxDUD6DQJ8HVKLfjKNOYRg2CtOSrWGVrbROaKuYCC6Y/NIQW8cFkgIgrg==}

  '@comunica/mediatortype-accuracy@5.4.0':
    resolution: {integrity: sha512-CEJGd1KyEnALKfrtwHfcY0Cyxs5BWvxQwsaXHnA1FH2wDjC5ZjzemiVVzgiuSsKYn76L5t+/T+eZjnjSEuegaw==}

  '@comunica/mediatortype-join-coefficients@5.4.0':
    resolution: {integrity: sha512-PZ9OmeZCnrWr1+NrvId4jdM4oBhSuGKCR2zkK8tzo1NfWaBjhNlIQ+pnnhIkJGJPblClvdbGMgZzokryyzWrag==}

  '@comunica/mediatortype-time@4.5.0':
    resolution: {integrity: sha512-HND+om4L0VW3VcQrLHHE4+7Nsg7soC98i7g7UqqzDkJ4fix2FnJs0i9WH4RP+oLcx+bPhBSl5mG1m44A6sV19g==}

  '@comunica/mediatortype-time@5.4.0':
    resolution: {integrity: sha512-5EczkvBwzTXp7XsYZtwO26/ME4NRB2ub0bZJ786fgEIyR3+8QJ1G9ayWaoXwXTnJ/j5xcQK/O2ItljU+Ih3vhA==}

  '@comunica/query-sparql-rdfjs-lite@5.2.3':
    resolution: {integrity: sha512-uUCu9xzQjzwwHoBB1/G5eIXkuhp4n4XMWiNyFu/QholiJ2gfiz31ozvWevqY1/2pmIboaAVikp3EE5YjPMlAkA==}

  '@comunica/runner@5.4.0':
    resolution: {integrity: sha512-WkWdJQWmyAEhS3xRgRTmTLhx9lxaaxVSN8SWwcddUGkyDxsfex+wYVAnZQoQCvbP4QcfiyvybPO2gKMlZ5KEBQ==}
    hasBin: true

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

  '@eslint/config-array@0.23.7':
    resolution: {integrity: sha512-Ix1tmZjA7/OmE7ROAfORe83hVnqlDzLpZVHFjHQt5mvLm1U03qMexpaxKqFIL362QV32SoPaZqmKQr3tdqFY2w==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@eslint/config-helpers@0.7.0':
    resolution: {integrity: sha512-DObd/KKUsU+FaFv4PLxSRenpXfQWmPXXP3pPZ6/K1PCrMu2vQpMDMuQe/BqYeoLcz8ro0bVDF1RxOJgfVEdhUw==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@eslint/core@1.2.1':
    resolution: {integrity: sha512-MwcE1P+AZ4C6DWlpin/OmOA54mmIZ/+xZuJiQd4SyB29oAJjN30UW9wkKNptW2ctp4cEsvhlLY/CsQ1uoHDloQ==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@eslint/js@10.0.1':
    resolution: {integrity: sha512-zeR9k5pd4gxjZ0abRoIaxdc7I3nDktoXZk2qOv9gCNWx3mVwEn32VRhyLaRsDiJjTs0xq/T8mfPtyuXu7GWBcA==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}
    peerDependencies:
      eslint: ^10.0.0
    peerDependenciesMeta:
      eslint:
        optional: true

  '@eslint/object-schema@3.0.5':
    resolution: {integrity: sha512-vqTaUEgxzm+YDSdElad6PiRoX4t8VGDjCtt05zn4nU810UIx/uNEV7/lZJ6KwFThKZOzOxzXy48da+No7HZaMw==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  '@eslint/plugin-kit@0.7.3':
    resolution: {integrity: sha512-IkO+/KEUvwbVpiURZg+P7zF74z5Jxe0UgJxVni+RtoHQ6IZieXaO02kmadomap/q+l6bc/jdPGGqTjhuZnuz1Q==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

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

  '@isaacs/nonrecursive-glob-match@1.1.9':
    resolution: {integrity: sha512-uXuV6TxU6czn7KUFnzIMwFCv4WJjOQWFViuBHIagewb5IVG4wvziEE6PIecZ68onEFrvfIRFoI1CqsQrKnC3tA==}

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

  '@oxc-project/types@0.156.0':
    resolution: {integrity: sha512-1Duyg48TdJNdyhEB8Xn1L36bT9Pv6GUtlKjHxOys8xkaF/rQq3XJE+bAurSK/AgIz5mGFsb77cn9Pb20+WCScw==}

  '@oxc-project/types@0.163.0':
    resolution: {integrity: sha512-qhrnX/CaAe5hmDfzReWpZifJ7hJ7hfR4ChsDF355GjyoQAJjB2wXy5aFvJqpNCu1sEevUO45REl7JgtF1X+y8w==}

  '@publint/pack@0.1.7':
    resolution: {integrity: sha512-4EDEmvxWtgsCnnVeBvtFIFZtUhPPt1+bA9JrSwU4Sa//6oKtzCSlGGXYJr44OD9aGISymbieJ4mCKHUygUDU+g==}
    engines: {node: '>=18'}

  '@rdfjs/data-model@2.1.2':
    resolution: {integrity: sha512-yoSVlyCltqbaCTse3uSdf5Vo3q4UskcTm+3klaUQTwOq7Z5aCZLtLPZatXTPzr+S0WEcjTZvD++A+r3QmgamsA==}
    hasBin: true

  '@rdfjs/dataset@2.0.3':
    resolution: {integrity: sha512-Ur6M0nDFXMJWNYe1IBDBaQV/nIwRbe3+I58syOHnzZNbe7ZHumUOS/0XQ1+9WYF31tmQU7w741MRn6W3J+OTeg==}
    hasBin: true

  '@rdfjs/environment@1.0.0':
    resolution: {integrity: sha512-+S5YjSvfoQR5r7YQCRCCVHvIEyrWia7FJv2gqM3s5EDfotoAQmFeBagApa9c/eQFi5EiNhmBECE5nB8LIxTaHg==}

  '@rdfjs/namespace@2.0.1':
    resolution: {integrity: sha512-U85NWVGnL3gWvOZ4eXwUcv3/bom7PAcutSBQqmVWvOaslPy+kDzAJCH1WYBLpdQd4yMmJ+bpJcDl9rcHtXeixg==}

  '@rdfjs/term-map@2.0.2':
    resolution: {integrity: sha512-EJ2FmmdEUsSR/tU1nrizRLWzH24YzhuvesrbUWxC3Fs0ilYNdtTbg0RaFJDUnJF3HkbNBQe8Zrt/uvU/hcKnHg==}

  '@rdfjs/term-set@2.0.3':
    resolution: {integrity: sha512-DyXrKWEx+mtAFUZVU7bc3Va6/KZ8PsIp0RVdyWT9jfDgI/HCvNisZaBtAcm+SYTC45o+7WLkbudkk1bfaKVB0A==}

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

  '@so-ric/colorspace@1.1.6':
    resolution: {integrity: sha512-/KiKkpHNOBgkFJwu9sh48LkHSMYGyuTcSFK/qMBdnOAlrRJzRSXAOFB5qwzaVQuDl8wAvHVMkaASQDReTahxuw==}

  '@standard-schema/spec@1.1.0':
    resolution: {integrity: sha512-l2aFy5jALhniG5HgqrD6jXLi/rUWrKvqN/qJx6yoJsgKhblVd+iqqU4RCXavm/jPityDo5TCvKMnpjKnOriy0w==}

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

  '@types/argparse@1.0.38':
    resolution: {integrity: sha512-ebDJ9b0e702Yr7pWgB0jzm+CX4Srzz8RcXtLJDJB+BSccqMa36uyH/zUsSYao5+BD1ytv3k3rPYCq4mAE1hsXA==}

  '@types/chai@5.2.3':
    resolution: {integrity: sha512-Mw558oeA9fFbv65/y4mHtXDs9bPnFMZAL/jxdPFUpOHHIXX91mcgEHbS5Lahr+pwZFR8A7GQleRWeI6cGFC2UA==}

  '@types/deep-eql@4.0.2':
    resolution: {integrity: sha512-c9h9dVVMigMPc4bwTvC5dxqtqJZwQPePsWjPlpSOnojbor6pGqdk541lfA7AqFQr5pB1BRdq0juY9db81BwyFw==}

  '@types/estree@1.0.11':
    resolution: {integrity: sha512-YBdNe5JcjYR0sPhJW1QIeRCmI11YhYvaRuGCs9+WCeTTb+Yhb2BE2XMe5/wAqF10FK5g3+q1PDhQABfT7aX0gg==}

  '@types/http-link-header@1.0.7':
    resolution: {integrity: sha512-snm5oLckop0K3cTDAiBnZDy6ncx9DJ3mCRDvs42C884MbVYPP74Tiq2hFsSDRTyjK6RyDYDIulPiW23ge+g5Lw==}

  '@types/imurmurhash@0.1.4':
    resolution: {integrity: sha512-Zo/QlTiAvOP3pd9nuPOw33k0l/QssLOBrriShWzUE4qhIZByIF3rCoyF8ZTxdyFTUM2mYljYLqMUeLvA3NJUmQ==}

  '@types/json-schema@7.0.15':
    resolution: {integrity: sha512-5+fP8P8MFNC+AyZCDxrB2pkZFPGzqQWUzpSeuuVLvm8VMcorNYavBqoFcxK8bQz4Qsbn4oUEEem4wDLfcysGHA==}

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

  '@types/rdfjs__namespace@2.0.10':
    resolution: {integrity: sha512-xoVzEIOxcpyteEmzaj94MSBbrBFs+vqv05joMhzLEiPRwsBBDnhkdBCaaDxR1Tf7wOW0kB2R1IYe4C3vEBFPgA==}

  '@types/readable-stream@2.3.15':
    resolution: {integrity: sha512-oM5JSKQCcICF1wvGgmecmHldZ48OZamtMxcGGVICOJA8o8cahXC1zEVAif8iwoc5j8etxFaRFnf095+CDsuoFQ==}

  '@types/readable-stream@4.0.25':
    resolution: {integrity: sha512-7GsxL8Wd5X3jh73/qgW7WCnbBvGSdD8U3E4Jiuus3/8I+PN20DtlkJtwFhr/sImXfDDQ2Z03i/9wNiIF3TVSsw==}

  '@types/semver@7.8.0':
    resolution: {integrity: sha512-1mAINjtQCXXeLkJ9ehXkwOcBpqtLxiVtKhpUf83DdRNdQKV0iXZpaHYqRr7nj+wvxuJzoAmAwXI+sCNMv1CzLQ==}

  '@types/spark-md5@3.0.5':
    resolution: {integrity: sha512-lWf05dnD42DLVKQJZrDHtWFidcLrHuip01CtnC2/S6AMhX4t9ZlEUj4iuRlAnts0PQk7KESOqKxeGE/b6sIPGg==}

  '@types/sparqljs@3.1.12':
    resolution: {integrity: sha512-zg/sdKKtYI0845wKPSuSgunyU1o/+7tRzMw85lHsf4p/0UbA6+65MXAyEtv1nkaqSqrq/bXm7+bqXas+Xo5dpQ==}

  '@types/triple-beam@1.3.5':
    resolution: {integrity: sha512-6WaYesThRMCl19iryMYP7/x2OVgCtbIVflDGFpWnb9irXI3UjYE4AzmYuiUKY1AJstGijoY+MgUszMgRxIYTYw==}

  '@types/uuid@10.0.0':
    resolution: {integrity: sha512-7gqG38EyHgyP1S+7+xomFtL+ZNHcKv6DwNaCZmJmo1vgMugyF3TCnXVg4t1uk89mLNwnLtnY3TpOpCOyp1/xHQ==}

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

  '@zazuko/prefixes@2.6.4':
    resolution: {integrity: sha512-5T5b8EWg/rgKpp8JoRqnoSZl/jRzEgJU1fTemb4kzsk26AoIn7LEMYr8S3QQUlGX8odZcvWgIfAhsksarW368A==}

  abort-controller@3.0.0:
    resolution: {integrity: sha512-h8lQ8tacZYnR3vNQTgibj+tODHI5/+l06Au2Pcriv/Gmet0eaj4TwWH41sO9wnHDiQsEj19q0drzdWdeAHtweg==}
    engines: {node: '>=6.5'}

  acorn-jsx@5.3.2:
    resolution: {integrity: sha512-rq9s+JNhf0IChjtDXxllJ7g41oZk5SlXtp0LHwyA5cejwn7vKmKp4pPri6YEePv2PU65sAsegbXtIinmDFDXgQ==}
    peerDependencies:
      acorn: ^6.0.0 || ^7.0.0 || ^8.0.0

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

  assertion-error@2.0.1:
    resolution: {integrity: sha512-Izi8RQcffqCeNVgFigKli1ssklIbpHnCYc6AknXGYoB6grJqyeby7jv12JUQgmTAnIDnbck1uxksT4dzN3PWBA==}
    engines: {node: '>=12'}

  async@3.2.6:
    resolution: {integrity: sha512-htCUDlxyyCLMgaM3xXg0C0LW2xqfuQ6p05pCEIsXuyQ+a1koYKTuBMzRNwmybfLgvJDMd0r1LTn4+E0Ti6C2AA==}

  asynciterator@3.10.0:
    resolution: {integrity: sha512-eDOBoUf2m+4ht0ETVn2SCfuBIZZ6UWyyQbP++LRPKoK7PmrCQq37pJ6vRvyef4o1Pn+CwWnzMlkXxGdh/krVIw==}

  asyncjoin@1.2.5:
    resolution: {integrity: sha512-zOiIPVKNo1S1YvpCUkGTn4VehJEiinG2WUNsr85fhrna/UlqJrbdfZ9RQfvCkehUU2zDXj+QX3PWSd9oq3+Plg==}

  balanced-match@4.0.4:
    resolution: {integrity: sha512-BLrgEcRTwX2o6gGxGOCNyMvGSp35YofuYzw9h1IMTRmKqttAZZVU67bdb9Pr2vUHA8+j3i2tJfjO6C6+4myGTA==}
    engines: {node: 18 || 20 || >=22}

  base64-js@1.5.1:
    resolution: {integrity: sha512-AKpaYlHn8t4SVbOHCy+b5+KKgvR4vrsD8vbvrbiQJps7fKDTkjkDry6ji0rUJjC0kzbNePLwzxq8iypo41qeWA==}

  better-path-resolve@1.0.0:
    resolution: {integrity: sha512-pbnl5XzGBdrFU/wT4jqmJVPn2B6UHPBOhzMQkY/SPUPB6QtUXtmBHBIwCbXJol93mOpGMnQyP/+BB19q04xj7g==}
    engines: {node: '>=4'}

  bignumber.js@11.1.5:
    resolution: {integrity: sha512-6WmzCNtUnfKpbozq+hOgWaZMMzORmYBwF1xZScyoIX3QRYWeKTtxxwDOW5tIz7C9BdjkIYHGTcelCLkXg0mndw==}

  brace-expansion@5.1.6:
    resolution: {integrity: sha512-5lEFQ+l0ycwynRkc7f9Cny32Pe2tmBvE2G7qtlXR+bFo270j9N0v5pUDuJQDzbzFPwVjEEijs70FMeAnv4bsSw==}
    engines: {node: 20 || >=22}

  braces@3.0.3:
    resolution: {integrity: sha512-yQbXgO/OSZVD2IsiLlro+7Hf6Q18EJrKSEsdoMzKePKXct3gvD8oLcOQdIzGupr5Fj+EDe8gO/lxc1BzfMpxvA==}
    engines: {node: '>=8'}

  buffer@6.0.3:
    resolution: {integrity: sha512-FTiCpNxtwiZZHEZbcbTIcZjERVICn9yq/pDFkTl95/AxzD1naBctN7YO68riM/gLSDY7sdrMby8hofADYuuqOA==}

  cacheable@2.5.0:
    resolution: {integrity: sha512-60cyAOytib/OzBw1JNSoSV/boK1AtHryDIjvVBk7XbN4ugfkM3+Sry7fEjNgPMGgOjuaZPAp8ruZ0Cxafwyq9g==}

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

  clownface@2.0.3:
    resolution: {integrity: sha512-E76TBJ7CgU9+/5paSAvuNdMO+fzFThnvRVtidosktYppYkXM8V7tid8Ezzo8S1OmoWxKUam3yfkZlfCid4OiJQ==}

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

  componentsjs@6.4.0:
    resolution: {integrity: sha512-H3AmzWARyQB5V/XJ7brjnFVfqywedjVFX3n528GKjEpQvNY4HXu5CBOAWDADjeSC42cufVc7C+J+cGTsgeKRzg==}
    hasBin: true

  convert-source-map@2.0.0:
    resolution: {integrity: sha512-Kvp459HrV2FEJ1CAsi1Ku+MY3kasH19TFykTz2xWmMeq6bk2NU3XXvfJ+Q61m0xktWwt+1HSYf3JZsTms3aRJg==}

  cross-fetch@3.2.0:
    resolution: {integrity: sha512-Q+xVJLoGOeIMXZmbUK4HYk+69cQH6LudR0Vu/pRm2YlU/hDV9CiS0gKUMaWY5f2NeUH9C1nV3bsTlCo0FsTV1Q==}

  cross-spawn@7.1.2:
    resolution: {integrity: sha512-8BPK2r+sKWC8sDinRwLwrFMq2lXTBBwzYYEB9LiCznfMurOi4FOvQflq3XOLGG+HPdMSVpe+k/s96+AtDEOgPg==}
    engines: {node: '>= 8'}

  debug@4.4.3:
    resolution: {integrity: sha512-RGwwWnwQvkVfavKVt22FGLw+xYSdzARwm0ru6DhTVA3umU5hZc28V3kO4stgYryrTlLpuvgI9GiijltAjNbcqA==}
    engines: {node: '>=6.0'}
    peerDependencies:
      supports-color: '*'
    peerDependenciesMeta:
      supports-color:
        optional: true

  deep-is@0.1.4:
    resolution: {integrity: sha512-oIPzksmTg4/MriiaYGO+okXDT7ztn/w3Eptv/+gSIdMdKsJo0u4CfYNFJPy+4SKMuCqGw2wxnA+URMg3t8a/bQ==}

  detect-indent@6.1.0:
    resolution: {integrity: sha512-reYkTUJAZb9gUuZ2RvVCNhVHdg62RHnJ7WJl8ftMi4diZ6NWlciOzQN88pUhSELEwflJht4oQDv0F0BMlwaYtA==}
    engines: {node: '>=8'}

  detect-libc@2.1.2:
    resolution: {integrity: sha512-Btj2BOOO83o3WyH59e8MgXsxEQVcarkUOpEYrubB0urwnN10yQ364rsiByU11nZlqWYZm05i/of7io4mzihBtQ==}
    engines: {node: '>=8'}

  diff@8.0.4:
    resolution: {integrity: sha512-DPi0FmjiSU5EvQV0++GFDOJ9ASQUVFh5kD+OzOnYdi7n3Wpm9hWWGfB/O2blfHcMVTL5WkQXSnRiK9makhrcnw==}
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

  emoji-regex@8.0.0:
    resolution: {integrity: sha512-MSjYzcWNOA0ewAHpz0MxpYFvwg6yjy1NG3xteoqz644VCo/RPgnr1/GGt+ic3iJTzQ8Eu3TdM14SawnVUmGE6A==}

  emojilib@2.4.0:
    resolution: {integrity: sha512-5U0rVMU5Y2n2+ykNLQqMoqklN9ICBT/KsvC1Gz6vqHbz2AXXGkG+Pm5rMWk/8Vjrr/mY9985Hi8DYzn1F09Nyw==}

  enabled@2.0.0:
    resolution: {integrity: sha512-AKrN98kuwOzMIdAizXGI86UFBoo26CL21UM763y1h/GMSJ4/OHU9k2YlsmBpyScFo/wbLzWQJBMCW4+IO3/+OQ==}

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

  es-errors@1.3.0:
    resolution: {integrity: sha512-Zf5H2Kxt2xjTvbJvP2ZWLEICxA6j+hAmMzIlypy4xcBg1vKVnx89Wy0GbS+kf5cwCVFFzdCFh2XSCFNULS6csw==}
    engines: {node: '>= 0.4'}

  es-module-lexer@2.3.2:
    resolution: {integrity: sha512-poHGpORABojJJucnV9KbOavETW8lBVnphkW77ER5/BQ5Fz7oXSoCNek7IH3vR5nRjdsEz926ibFYX8KtLQmdyw==}

  esbuild@0.28.2:
    resolution: {integrity: sha512-HKVLS8dvII+xoKW9kmqxbRKrnWEXfJJr/FZhhJmiqIB0e053QNYFqOBouTMO/k5sID4MvCiUCvv8b9M4h32wIA==}
    engines: {node: '>=18'}
    hasBin: true

  escalade@3.2.0:
    resolution: {integrity: sha512-WUj2qlxaQtO4g6Pq5c29GTcWGDyd8itL8zTlipgECz3JesAiiOKotd8JU6otB3PACgG6xkJUyVhboMS+bje/jA==}
    engines: {node: '>=6'}

  escape-string-regexp@4.0.0:
    resolution: {integrity: sha512-TtpcNJ3XAzx3Gq8sWRzJaVajRs0uVxA2YAkdb1jm2YkPz4G6egUFAyA3n5vtEIZefPk5Wa4UXbKuS5fKkJWdgA==}
    engines: {node: '>=10'}

  eslint-scope@9.1.3:
    resolution: {integrity: sha512-2xcpwhZm063GTeitwFjQM9AXfCFCNVJVMbvCmNbFs1H+Q8RTx/VkH3HvfvDmDAvg3xiThSTqZ7XcTMsLsHfitQ==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=24}

  eslint-visitor-keys@3.4.3:
    resolution: {integrity: sha512-wpc+LXeiyiisxPlEkUzU6svyS1frIO3Mgxj1fdy7Pm8Ygzguax2N3Fa/D/ag1WqbOprdI+uY6wMUl8/a2G+iag==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}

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

  estraverse@5.3.0:
    resolution: {integrity: sha512-MMdARuVEQziNTeJD8DgMqmhwR11BRQ/cBP+pLtYdSTnf3MIO8fFeiINEbX36ZdNlfU/7A9f3gUw49B3oQsvwBA==}
    engines: {node: '>=4.0'}

  estree-walker@3.0.3:
    resolution: {integrity: sha512-7RUKfXgSMMkzt6ZuXmqapOurLGPPfgj6l9uRZ7lRGolvk0y2yocc35LdcxKC5PQZdn2DMqioAQ2NoWcrTKmm6g==}

  esutils@2.0.3:
    resolution: {integrity: sha512-kVscqXk4OCp68SZ0dkgEKVi6/8ij300KBWTJq32P/dYeWTSwK41WyTxalN1eRmA5Z9UU/LX9D7FWSmV9SAYx6g==}
    engines: {node: '>=0.10.0'}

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

  fflate@0.8.4:
    resolution: {integrity: sha512-31zLjOeUJqsPvFbeH42HtJbWsD1yuoqmx8qkBr34rC7FbWbN8R8wdFydoXLcT2zM+LjOdXZxUQ6e7lcub5vuoQ==}

  file-entry-cache@11.1.5:
    resolution: {integrity: sha512-+PFTHITI08JIGhnNpGNI8T8inUpgZfk3GNEqfT9R2zZV2iFXg3CvqzSl/uEhs7TSGujYRELEANyDvS8Fj7+S7Q==}

  fill-range@7.1.1:
    resolution: {integrity: sha512-YsGpe3WHLK8ZYi4tWDg2Jy3ebRz2rXowDxnld4bkQB00cc/1Zw9AWnC0i9ztDJitivtQvaI9KaLyKrc+hBW0yg==}
    engines: {node: '>=8'}

  find-up@4.1.0:
    resolution: {integrity: sha512-PpOwAdQ/YlXQ2vj8a3h8IipDuYRi3wceVQQGYWxNINccq40Anw7BlsEXCMbt1Zt+OLA6Fq9suIpIWD0OsnISlw==}
    engines: {node: '>=8'}

  find-up@5.0.0:
    resolution: {integrity: sha512-78/PXT1wlLLDgTzDs7sjq9hzz0vXD+zn+7wypEe4fXQxCmdmqfGsEPQxmiCSQI3ajFV91bVSsvNtrJRiW6nGng==}
    engines: {node: '>=10'}

  flat-cache@6.1.23:
    resolution: {integrity: sha512-f++BY9pTk+983xK1FLzlLpmM0i0z+jHmx3QESGkURMXujQZz1k5wzwX6hjnQ8goaD0B+sYnDK1yZ6MTyZfUaqA==}

  flatted@3.6.1:
    resolution: {integrity: sha512-y+dSAAo8rcx1/R6Z3XbZkNN2bou7nx+EhemVqSpklBZdLCxJbtCG4WnuGXrDanpFht8umbN0+4BLlf8wtDoLhg==}

  fn.name@1.1.0:
    resolution: {integrity: sha512-GRnmB5gPyJpAhTQdSZTSp9uaPSvl09KoYcMQtsB9rQoOmzs9dH6ffeccH+Z+cv6P68Hu5bC6JjRh4Ah/mHSNRw==}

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

  get-caller-file@2.0.5:
    resolution: {integrity: sha512-DyFP3BM/3YHTQOCUL/w0OZHR0lpKeGrxotcHWcqNEdnltqFwXVfhEBQ94eIo34AfQpo0rGki4cyIiftY06h2Fg==}
    engines: {node: 6.* || 8.* || >= 10.*}

  glob-parent@5.1.2:
    resolution: {integrity: sha512-AOIgSQCepiJYwP3ARnGx+5VnTu2HBYdzbGP45eLw1vr3zB3vZLeyed1sC9hnbcOc9/SrMyM5RPQrkGz4aS9Zow==}
    engines: {node: '>= 6'}

  glob-parent@6.0.2:
    resolution: {integrity: sha512-XxwI8EOhVQgWp6iDL+3b0r86f4d6AX6zSU55HfB4ydCEuXLXc5FcYeOu+nnGftS4TEju/11rt4KJPTMgbfmv4A==}
    engines: {node: '>=10.13.0'}

  globby@11.1.0:
    resolution: {integrity: sha512-jhIXaOzy1sb8IyocaruWSn1TjmnBVs8Ayhcy83rmxNJ8q2uWKCAj3CnJY+KpGSXCueAPc0i05kVvVKtP1t9S3g==}
    engines: {node: '>=10'}

  graceful-fs@4.2.12:
    resolution: {integrity: sha512-iuyGF2E4oafQfPsRrG2wtY2ILupMhvtdrhzrxB+0VcjsPpSPttpfYdjnGFGsTi5MaJFjI1jOKHPQ6UTbTj9TAw==}

  has-flag@4.0.0:
    resolution: {integrity: sha512-EykJT/Q1KjTWctppgIAgfSO0tKVuZUjhgMr17kqTumMl6Afv3EISleU7qZUzoXDFTAHTDC4NOoG/ZxU3EvlMPQ==}
    engines: {node: '>=8'}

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

  http-link-header@1.1.4:
    resolution: {integrity: sha512-xT3GPW6/ZbGuw4UvwHqErSCEjNUlwbQJuZn9/q5U4WEKfp2kENVCAlousG1zLxHeaQ/ffOHUNpWamvkbBW0eNw==}
    engines: {node: '>=6.0.0'}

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

  immutable@5.2.1:
    resolution: {integrity: sha512-CgXNM1BhKqpMjFHTyqQSk09OWqzHNJ/U4BdeBgXoBdR2DdgBdOSv131cO1/YMgzopqnka3B/i949UaMLEKUxOA==}

  import-lazy@4.0.0:
    resolution: {integrity: sha512-rKtvo6a868b5Hu3heneU+L4yEQ4jYKLtjpnPeUdK7h0yzXGmyBTypknlkCvHFBqfX9YlorEiMM6Dnq/5atfHkw==}
    engines: {node: '>=8'}

  imurmurhash@0.1.4:
    resolution: {integrity: sha512-JmXMZ6wuvDmLiHEml9ykzqO6lwFbof0GG4IkcGaENdCRDDmMVnny7s5HsIgHCbaq0w2MyPhDqkhTUgS2LU2PHA==}
    engines: {node: '>=0.8.19'}

  inherits@2.0.4:
    resolution: {integrity: sha512-k/vGaX4/Yla3WzyMCvTQOXYeIHvqOKtnqBduzTHpzpQZzAskKMhZ2K+EnBiSM9zGSoIFeMpXKxa4dYeZIQqewQ==}

  is-core-module@2.19.0:
    resolution: {integrity: sha512-9RFA8t3DI4yJRmG7MC+rbUmT7pRwW+YdIUdHqSmXgsjNdFNRqqWmlZm8iVxqL6SvuGXFK+MUhGZVPa68KUbZHw==}
    engines: {node: '>= 0.4'}

  is-extglob@2.1.1:
    resolution: {integrity: sha512-SbKbANkN603Vi4jEZv49LeVJMn4yGwsbzZworEoyEiutsN3nJYdbO36zfhGJ6QEDpOZIFkDtnq5JRxmvl3jsoQ==}
    engines: {node: '>=0.10.0'}

  is-fullwidth-code-point@3.0.0:
    resolution: {integrity: sha512-zymm5+u+sCsSWyD9qNaejV3DFvhCKclKdizYaJUuHA83RLjb7nSuGnddCHGv0hk+KY7BMAlsWeK4Ueg6EV6XQg==}
    engines: {node: '>=8'}

  is-glob@4.0.3:
    resolution: {integrity: sha512-xelSayHH36ZgE7ZWhli7pW34hNbNl8Ojv5KVmkJD4hBdD3th8Tfk9vYasLM+mXWOZhFkgZfxhLSnrwRr4elSSg==}
    engines: {node: '>=0.10.0'}

  is-number@7.0.0:
    resolution: {integrity: sha512-41Cifkg6e8TylSpdtTpeLVMqvSBEVzTttHvERD741+pnZ8ANv0004MRL43QKPDlK9cGvNp6NZWZUBlbGXYxxng==}
    engines: {node: '>=0.12.0'}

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

  jju@1.4.0:
    resolution: {integrity: sha512-8wb9Yw966OSxApiCt0K3yNJL8pnNeIv+OEq2YMidz4FKP6nonSRoOXc80iXY4JaN2FC11B9qsNmDsm+ZOfMROA==}

  js-yaml@3.15.3:
    resolution: {integrity: sha512-QsPdBRWuIiRWy9ig+QjZEKaDTc89F1q8fvfiT2ZKPEm0iZbIxsL3zeivFQY0qyGNIartbFz2UEm8RGgMU5mVBQ==}
    hasBin: true

  js-yaml@4.3.3:
    resolution: {integrity: sha512-Ba8qCsNXxvfnGJyExbqwstn5IFwq8XC2HkzWmJasttDy0B+wDPhZ6CfwcSpSUcgjChic8VBPQG0yumFhofT0rQ==}
    hasBin: true

  json-schema-traverse@0.4.1:
    resolution: {integrity: sha512-xbbCH5dCYU5T8LcEhhuh7HJ88HXuW3qsI3Y0zOZFKfZEHcpWiHU/Jxzk629Brsab/mMiHQti9wMP+845RPe3Vg==}

  json-schema-traverse@1.0.0:
    resolution: {integrity: sha512-NM8/P9n3XjXhIZn1lLhkFaACTOURQXjWhV4BA/RnOv8xvgqtqpAX9IO4mRQxSx1Rlo4tqzeqb0sOlruaOy3dug==}

  json-stable-stringify-without-jsonify@1.0.1:
    resolution: {integrity: sha512-Bdboy+l7tA3OGW6FjyFHWkP5LuByj1Tk33Ljyq0axyzdk9//JSi2u3fP1QSmd1KNwq6VOKYGlAu87CisVir6Pw==}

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

  jsonld-streaming-parser@4.0.1:
    resolution: {integrity: sha512-6M4y9YGgADk3nXJebbRrxEdMVBJ9bnz+peAvjTXUievopqaE8sg/qml/I6Sp1ln7rpOKffsNZWSre6B7N76szw==}

  jsonld-streaming-parser@5.0.2:
    resolution: {integrity: sha512-Yci8ZGmYi0MRg9MNrfHIqmLHxtHz1uscA1lX5ajZuiNAfMZO9BOxzMnGW8eZ2mq5wHBY2Q0MtIjnfHOHWGDmZA==}

  keyv@5.6.0:
    resolution: {integrity: sha512-CYDD3SOtsHtyXeEORYRx2qBtpDJFjRTGXUtmNEMGyzYOKj1TE3tycdlho7kA1Ufx9OYWZzg52QFBGALTirzDSw==}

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

  lodash.startcase@4.4.0:
    resolution: {integrity: sha512-+WKqsK294HMSc2jEbNgpHpd0JfIBhp7rEV4aqXWqFr6AlXov+SlcgB1Fv01y2kGe3Gc8nMW7VA0SrGuSkRfIEg==}

  logform@2.7.0:
    resolution: {integrity: sha512-TFYA4jnP7PVbmlBIfhlSe+WKxs9dklXMTEGcBCIvLhE/Tn3H6Gk1norupVW7m5Cnd4bLcr08AytbyV/xj7f/kQ==}
    engines: {node: '>= 12.0.0'}

  lru-cache@10.4.3:
    resolution: {integrity: sha512-JNAzZcXrCt42VGLuYz0zfAzDfAvJWW6AfYlDBQyDV5DClI2m5sAmK+OIO7s59XfsRsWHp02jAJrRadPRGTt6SQ==}

  lru-cache@11.6.2:
    resolution: {integrity: sha512-dc+TJW5SVJQK/tHLKO5WjtqdXQi0VJkBrBHAqC14pcPGlVO1XT5XXv7YhXJfJD+vz6ZLtALz4DHgoj7CfSkLBw==}
    engines: {node: 20 || >=22}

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

  merge2@1.4.1:
    resolution: {integrity: sha512-8q7VEgMJW4J8tcfVPy8g09NcQwZdbwFEqhe/WZkoIzjn/3TGDwtOCYtXGxA3O8tPzpczCCDgv+P2P5y00ZJOOg==}
    engines: {node: '>= 8'}

  microdata-rdf-streaming-parser@2.0.1:
    resolution: {integrity: sha512-oEEYP3OwPGOtoE4eIyJvX1eJXI7VkGR4gKYqpEufaRXc2ele/Tkid/KMU3Los13wGrOq6woSxLEGOYSHzpRvwA==}

  micromatch@4.0.8:
    resolution: {integrity: sha512-PXwfBhYu0hBCPw8Dn0E+WDYb7af3dSLVWKi3HGv84IdF4TyFoC0ysxFd0Goxw7nSv4T/PzEJQxsYsEiFCKo2BA==}
    engines: {node: '>=8.6'}

  minimalistic-assert@1.0.1:
    resolution: {integrity: sha512-UtJcAD4yEaGtjPezWuO9wC4nwUnVH/8/Im3yEHQP4b67cXlD/Qr9hdITCU1xDbSEXg2XKNaP8jsReV7vQd00/A==}

  minimatch@11.0.19:
    resolution: {integrity: sha512-k74Kq8GIMPEh/ygepGxIYNv/AMT1lf98ckFRB9HnSAkGdEjyXih2Y+kb/jGLU8myZtadZa2ldDunKROH4rEn6Q==}
    engines: {node: 20 || >=22}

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

  napi-windows-process-start-time@0.1.0:
    resolution: {integrity: sha512-zHxhzKsIFu3elch3eFw69WEUGc79DFhbc3nD/WEOzWL/pFFLZRW13EHnuO0c+0YjncE5uCaS9ICHxOBXkb6vPw==}
    engines: {node: '>=20'}
    cpu: [x64, arm64]
    os: [win32]

  natural-compare@1.4.0:
    resolution: {integrity: sha512-OWND8ei3VtNC9h7V60qff3SVobHr996CTwgxubgyQYEpg290h9J0buyECNNJexkFm5sOajh5G116RYA1c8ZMSw==}

  negotiate@1.0.1:
    resolution: {integrity: sha512-KBCIM4dAIT9j/pSXLHHQbZG74NmKNXTtxU2zHN0HG6uzzuFE01m1UdGoUmVHmACiBuCAOL7KwfqSW1oUQBj/vg==}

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

  object-assign@4.1.1:
    resolution: {integrity: sha512-rJgTQnkUnH1sFw8yT6VSU3zD3sWmu6sZhIseY8VX+GRu3P6F7Fu+JNDoXfklElbLJSnc3FUQHVe4cU5hj+BcUg==}
    engines: {node: '>=0.10.0'}

  object-inspect@1.14.0:
    resolution: {integrity: sha512-IVgHNlp/jwQX271+Xzoq9LZNTWXxZK+cEOrGBOBxXNbn7fapnZ+Ts6TVMgNOuAezwG2wdtnMX97tTPK6VEnuOQ==}
    engines: {node: '>= 0.4'}

  obug@2.2.1:
    resolution: {integrity: sha512-XrsrhT5sybtKI6wakr2SPOlGZWWYbUXZ7a0jT8/QOeAPau+1X/bSegNe5YR75oJmEZQbKningirmGOEJCIk61Q==}
    engines: {node: '>=12.20.0'}

  one-time@1.0.0:
    resolution: {integrity: sha512-5DXOiRKwuSEcQ/l0kGCF6Q3jcADFv5tSmRaJck/OqkVFcOzutB134KRSfF0xDrL39MNnqxbHBbUUcjZIhTgb2g==}

  optionator@0.9.4:
    resolution: {integrity: sha512-6IpQ7mKUxRcZNLIObR0hz7lxsapSSIYNZJwXPGeF0mTVqGKFIXj1DQcMoT22S3ROcLyY/rz0PWaWZ9ayWmad9g==}
    engines: {node: '>= 0.8.0'}

  outdent@0.5.0:
    resolution: {integrity: sha512-/jHxFIzoMXdqPzTaCpFzAAWhpkSjZPF4Vsn6jAfNpmbH/ymsmd7Qc6VE9BGn0L6YMj6uwpQLxCECpus4ukKS9Q==}

  oxigraph@0.5.11:
    resolution: {integrity: sha512-zKdgmp1tsrutGzC1lCCywwZRPpLJKaJnKSDWoY2hIhMiwiCRRXNN1DU7WUyTInBvgPKT8Y5N+RgwTL8qKXpLng==}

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

  parse5-htmlparser2-tree-adapter@6.0.1:
    resolution: {integrity: sha512-qPuWvbLgvDGilKc5BoicRovlT4MtYT6JfJyBOMDsKoiT+GiuP5qyrPCnR9HcPECIJJmZh5jRndyNThnhhb/vlA==}

  parse5@5.1.1:
    resolution: {integrity: sha512-ugq4DFI0Ptb+WWjAdOK16+u/nHfiIrcE+sh8kZMaM0WllQKLI9rOUq6c2b7cwPkXdzfQESqvoqK6ug7U/Yyzug==}

  parse5@6.0.1:
    resolution: {integrity: sha512-Ofn/CTFzRGTTxwpNEs9PP93gXShHcTq255nzRYSKe8AkVpZY7e1fpmTfOyoIvjP5HG7Z2ZM7VS9PPhQGW2pOpw==}

  path-exists@4.0.0:
    resolution: {integrity: sha512-ak9Qy5Q7jYb2Wwcey5Fpvg2KoAc/ZIhLSLOSBmRmygPsGwkVVt0fZa0qrtMz+m6tJTAHfZQ8FnmB4MG4LWy7/w==}
    engines: {node: '>=8'}

  path-key@3.1.1:
    resolution: {integrity: sha512-ojmeN0qd+y0jszEtoY48r0Peq5dwMEkIlCOu6Q5f41lfkswXuKtYrhgoTpLnyIcHm24Uhqx+5Tqm2InSwLhE6Q==}
    engines: {node: '>=8'}

  path-parse@1.0.7:
    resolution: {integrity: sha512-LDJzPVEEEPR+y48z93A0Ed0yXb8pAByGWo/k5YYdYgpY2/2EsOsksJrq7lOHxryrVOn1ejG6oAp8ahvOIQD8sw==}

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

  publint@0.3.25:
    resolution: {integrity: sha512-WMMbn/d7JqRlfXQL/JUI4n5skC8cJ5WVr8/wT5mmiYWkUdENkZr1I5rgs2+dQPVRgoJd+JRYtB46MTsuDylw9g==}
    engines: {node: '>=18'}
    hasBin: true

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

  rdf-isomorphic@2.0.1:
    resolution: {integrity: sha512-8pfA3PeDs1sVrZ2R3dCR4KRM69m3pQGhzviNQq5Az/+Zch4I+fKstjGxCZ5ADAFPsm9zxHk8zMEQ/BFcqlnLKw==}

  rdf-literal@2.0.0:
    resolution: {integrity: sha512-jlQ+h7EvnXmncmk8OzOYR8T3gNfd4g0LQXbflHkEkancic8dh0Tdt5RiRq8vUFndjIeNHt1RWeA5TAj6rgrtng==}

  rdf-object@3.0.0:
    resolution: {integrity: sha512-qefryIRh1d9gqZUKp2qQwzIWLbmQspsc2bvVoOCCp126MZmKubcUTigHiMlCrUI9g7MDCrdTFAwcAal1lVR09A==}

  rdf-parse@4.0.0:
    resolution: {integrity: sha512-lNVuUKPVAdX9lJYYrJFhdQHFulYjk95BYvuNsE+eUs/M93sdsovH/Ga8bTAxagmpsoQ4LzMPa2YqeHX8ysltOA==}

  rdf-quad@2.0.0:
    resolution: {integrity: sha512-wR3x+ypdPh6jlFy+i/+U3jUlr5078GHfBkqf3TPPJa7zJVurkJY0J8ALKPWYd1V4oyYsqJCHr3xNM5RDlvH32A==}

  rdf-string-ttl@1.3.2:
    resolution: {integrity: sha512-yqolaVoUvTaSC5aaQuMcB4BL54G/pCGsV4jQH87f0TvAx8zHZG0koh7XWrjva/IPGcVb1QTtaeEdfda5mcddJg==}

  rdf-string@2.0.1:
    resolution: {integrity: sha512-SMW4ponnKNrsP9kYpOLyICeM4UJmEXIeS3zri7kPK9gzLFsHD88oiza8LnokNYxd76zW4JoYWD+v4x0g8rJBjw==}

  rdf-terms@2.0.0:
    resolution: {integrity: sha512-9O+ifVcvY4ZktOr+uXKswoOV6airAsIKeqCr+C47kFZBB8X+NyPSqDRGgI6X+je8It6z2e9jZhWwjJiEZ8Yn5Q==}

  rdf-validate-datatype@0.2.2:
    resolution: {integrity: sha512-mH9qL8i0WBbZ6HJCA26BB6V+WV2MraKvitez3SV0QegBWVQ4wYO49CgfFBzoAYg6tlnhFXl9MkrOAQ07X2N1FA==}

  rdf-validate-shacl@0.6.5:
    resolution: {integrity: sha512-rwIibopSixDE8ecA9x0c7oTVxdMWxGiJh7h3uJ+WS2h4lq2nx3DZVO7rJvwa5kZpDq9QEFPoyZINAUyfaaoN4Q==}

  rdfa-streaming-parser@2.0.1:
    resolution: {integrity: sha512-7Yyaj030LO7iQ38Wh/RNLVeYrVFJeyx3dpCK7C1nvX55eIN/gE4HWfbg4BYI9X7Bd+eUIUMVeiKYLmYjV6apow==}

  rdfxml-streaming-parser@2.4.0:
    resolution: {integrity: sha512-f+tdI1wxOiPzMbFWRtOwinwPsqac0WIN80668yFKcVdFCSTGOWTM70ucQGUSdDZZo7pce/UvZgV0C3LDj0P7tg==}

  rdfxml-streaming-parser@3.3.0:
    resolution: {integrity: sha512-ym3RO0T4K4NOF23BpsvrNyhIdevuZvY/1kYV5gQJ6z3s0m6Ui9ZH1QZIA/VyNEWHG0x1nTg1QzN/0i4KMVk3EA==}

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

  relative-to-absolute-iri@1.0.8:
    resolution: {integrity: sha512-U1TmhrhCmXKkDL9mI8gBbF5TN6TKcuv28k5+H3gMCAjoz0TyyHAICHlaGDZsTEBSu2Y3HhDKc8e6X9n33qeIqA==}

  require-directory@2.1.1:
    resolution: {integrity: sha512-fGxEI7+wsG9xrvdjsrlmL22OMTTiHRwAMroiEeMgq8gzoLC/PQr7RsRDSTLUg/bZAZtF+TVIkHc6/4RIKrui+Q==}
    engines: {node: '>=0.10.0'}

  require-from-string@2.0.2:
    resolution: {integrity: sha512-Xf0nWe6RseziFMu+Ap9biiUbmplq6S9/p+7w7YXP/JBHhrUDDUhwa+vANyubuqfZWTveU//DYVGsDG7RKL/vEw==}
    engines: {node: '>=0.10.0'}

  resolve-from@5.0.0:
    resolution: {integrity: sha512-qYg9KP24dD5qka9J47d0aVky0N+b4fTU89LN9iDnjB5waksiC49rvMB0PrUJQGoTmH50XPiqOvAjDfaijGxYZw==}
    engines: {node: '>=8'}

  resolve@1.22.14:
    resolution: {integrity: sha512-1ZjYvR9sbkiwC5+9QHetqW5HmA2pHRMaoupD01t2HlYnV/vydC2zPwLixhsMieSWVZt0JJRg5LVIk0Ow1D/TrA==}
    engines: {node: '>= 0.4'}
    hasBin: true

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

  safe-stable-stringify@2.5.0:
    resolution: {integrity: sha512-b3rppTKm9T+PsVCBEOUR46GWI7fdOs00VKZ1+9c1EWDaDMvjQc6tUwuFyIprgGgTcWoVHSKrU8H31ZHA2e0RHA==}
    engines: {node: '>=10'}

  safer-buffer@2.1.2:
    resolution: {integrity: sha512-YZo3K82SD7Riyi0E1EQPojLz7kpepnSQI9IyPbHHg1XXXevb5dJI7tpyN2ADxGcQbHG7vcyRHk0cbwqcQriUtg==}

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

  shaclc-parse@1.4.3:
    resolution: {integrity: sha512-MQJWVFjfzzMUvieFO0STWjIo49ywy63UkVSsr0e8+8xHUns6X+i3yWYxNKd+GtSEJjBNZxxrUubog+hnd7PvRA==}

  shebang-command@2.0.0:
    resolution: {integrity: sha512-kHxr2zZpYtdmrN1qDjrrX/Z1rR1kG8Dx+gkpK1G4eXmvXswmcE1hTWBWYUzlraYw1/yZp6YuDY77YtvbN0dmDA==}
    engines: {node: '>=8'}

  shebang-regex@3.0.0:
    resolution: {integrity: sha512-7++dFhtcx3353uBaq8DDR4NuxBetBzC7ZQOhmTQInHEd6bSrXdiEyzCvG07Z44UYdLShWUyXt5M/yhz8ekcb1A==}
    engines: {node: '>=8'}

  siginfo@2.0.0:
    resolution: {integrity: sha512-ybx0WO1/8bSBLEWXZvEd7gMW3Sn3JFlW3TvX1nREbDLRNQNaeNN8WK0meBwPdAaOI7TtRRRJn/Es1zhrrCHu7g==}

  signal-exit@4.1.0:
    resolution: {integrity: sha512-bzyZ1e88w9O1iNJbKnOlvYTrWPDl46O1bG0D3XInv+9tkPrxrN8jUUTiFlDkkmKWgn1M6CfIA13SuGqOa9Korw==}
    engines: {node: '>=14'}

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

  sparqlalgebrajs@5.0.2:
    resolution: {integrity: sha512-Xz7byRqWqCMkbM+3ogGmKO/wsezQKQQNleoggP03sCTTFfCh/ZlN5CGt+HkrOenDSktZ93jpKFbbaIRjLOYtWw==}
    hasBin: true

  sparqljs@3.7.4:
    resolution: {integrity: sha512-hb4C84gf7KM7vz+iG595mPwvqxOvBJCm9L3dCxtV2zZDht6ZMmMG0tHeeqFeqwb9875yU9U4lhYe4LYRvWj0BQ==}
    engines: {node: ^12.22.0 || ^14.17.0 || >=16.0.0}
    hasBin: true

  spawndamnit@3.0.1:
    resolution: {integrity: sha512-MmnduQUuHCoFckZoWnXsTg7JaiLBJrKFj9UI2MbRPGaJeVpsLcVBu6P/IGZovziM/YBsellCmsprgNA+w0CzVg==}

  sprintf-js@1.0.3:
    resolution: {integrity: sha512-D9cPgkvLlV3t3IzL0D0YLvGA9Ahk4PcvVwUbN0dSGr1aP0Nrt4AEnTUbuGvquEC0mA64Gqt1fzirlRs5ibXx8g==}

  stack-trace@0.0.10:
    resolution: {integrity: sha512-KGzahc7puUKkzyMt+IqAep+TVNbKP+k2Lmwhub39m1AsTSkaDutx56aDCo+HLDzf/D26BIHTJWNiTG1KAJiQCg==}

  stackback@0.0.2:
    resolution: {integrity: sha512-1XMJE5fQo1jGH6Y/7ebnwPOBEkIEnT4QF32d5R1+VXdXveM0IBMJt8zfaxX1P3QhVwrYe+576+jkANtSS2mBbw==}

  std-env@4.3.0:
    resolution: {integrity: sha512-OtU/EgQ1kIm5KwqQpBC6ZEMXrZRui11w8zgfTWp8cdO9B8OaPsbA8bTHO2P+HNo1VlUTGMVBwPhydu6poeXiag==}

  stream-to-string@1.2.1:
    resolution: {integrity: sha512-WsvTDNF8UYs369Yko3pcdTducQtYpzEZeOV7cTuReyFvOoA9S/DLJ6sYK+xPafSPHhUMpaxiljKYnT6JSFztIA==}

  streamify-array@1.0.1:
    resolution: {integrity: sha512-ZnswaBcC6B1bhPLSQOlC6CdaDUSzU0wr2lvvHpbHNms8V7+DLd8uEAzDAWpsjxbFkijBHhuObFO/qqu52DZUMA==}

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

  tslib@2.9.1:
    resolution: {integrity: sha512-a4Ux9VKuIMHsOS7ENbEq6hK2ZGYIT27Rtl0E4eD9KqwxhKiQeMZE/9xb3IdYwWaSOyIBQLExhQgXDTYoiCxnWA==}

  turbo@2.11.14:
    resolution: {integrity: sha512-Gbr1JioMrSQDTDOsDiyTslb5SHtmsoG51U9N10umeX/in6wvQL0Ph978WyMR1e4nc6L9j/xPFLdq/wMJRuEHbw==}
    hasBin: true

  type-check@0.4.0:
    resolution: {integrity: sha512-XleUoc9uwGXqjWwXaUTZAmzMcFZ5858QA2vvx1Ur5xIcixXIP+8LnFDgRplU30us6teqdlskFfu+ae4K79Ooew==}
    engines: {node: '>= 0.8.0'}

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

  uri-js@4.4.1:
    resolution: {integrity: sha512-7rKUyy33Q1yc98pQ1DAmLtwX109F7TIfWlW1Ydo8Wl1ii1SeHieeh0HHfPeL2fMXK6z0s8ecKs9frCuLJvndBg==}

  util-deprecate@1.0.2:
    resolution: {integrity: sha512-EPD5q1uXyFxJpCrLnCc1nHnq3gOa6DZBocAIiI2TaSCA7VCJ1UJDMagCzIkXNsUYfD1daK//LTEQ8xiIbrHtcw==}

  uuid@11.1.1:
    resolution: {integrity: sha512-vIYxrBCC/N/K+Js3qSN88go7kIfNPssr/hHCesKCQNAjmgvYS2oqr69kIufEG+O4+PfezOH4EbIeHCfFov8ZgQ==}
    hasBin: true

  validate-iri@1.0.1:
    resolution: {integrity: sha512-gLXi7351CoyVVQw8XE5sgpYawRKatxE7kj/xmCxXOZS1kMdtcqC0ILIqLuVEVnAUQSL/evOGG3eQ+8VgbdnstA==}

  validate-npm-package-name@5.0.1:
    resolution: {integrity: sha512-OljLrQ9SQdOUqTaQxqL5dEfZWrXExyyWsozYlAWFawPVNuD83igl7uJD2RTkNMbniIYgt8l81eCJGIdQF7avLQ==}
    engines: {node: ^14.17.0 || ^16.13.0 || >=18.0.0}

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

  wrap-ansi@7.0.0:
    resolution: {integrity: sha512-YVGIj2kamLSTxw6NsZjoBxfSwsn0ycdesmc4p+Q21c5zPuZ1pl+NfxVdxPtdHvmNVOQ6XSYG4AUtyt/Fi7D16Q==}
    engines: {node: '>=10'}

  xmlchars@2.2.0:
    resolution: {integrity: sha512-JZnDKK8B0RCDw84FNdDAIpZK+JuJw+s7Lz8nksI7SIuU3UXJJslUthsi+uWBUYOwPFwW7W7PRLRfUKpxjtjFCw==}

  y18n@5.0.8:
    resolution: {integrity: sha512-0pfFzegeDWJHJIAmTLRP2DwHjdF5s7jo9tuztdQxAhINCdvS+3nGINqPd00AphqJR/0LhANUS6/+7SCb98YOfA==}
    engines: {node: '>=10'}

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

  yocto-queue@0.1.0:
    resolution: {integrity: sha512-rVksvsnNCdJ/ohGc6xgPwyN8eheCxsiLM8mxuE/t/mOVqJewPuO1miLpTHQiRgTKCLexL4MeAFVagts7HmNZ2Q==}
    engines: {node: '>=10'}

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

  '@babel/runtime@7.29.20': {}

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

  '@comunica/actor-abstract-mediatyped@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/actor-abstract-mediatyped@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-abstract-parse@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      readable-stream: 4.8.0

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

  '@comunica/actor-context-preprocess-source-to-destination@5.4.0':
    dependencies:
      '@comunica/bus-context-preprocess': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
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

  '@comunica/actor-hash-quads-murmur@5.4.0':
    dependencies:
      '@comunica/bus-hash-quads': 5.4.0
      '@comunica/core': 5.4.0
      '@types/imurmurhash': 0.1.4
      imurmurhash: 0.1.4

  '@comunica/actor-http-fetch@4.5.0':
    dependencies:
      '@comunica/bus-http': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/mediatortype-time': 4.5.0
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

  '@comunica/actor-optimize-query-operation-join-bgp@5.4.0':
    dependencies:
      '@comunica/bus-optimize-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/utils-algebra': 5.4.0
    transitivePeerDependencies:
      - encoding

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

  '@comunica/actor-query-operation-ask@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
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

  '@comunica/actor-query-operation-path-inv@5.4.0':
    dependencies:
      '@comunica/actor-abstract-path': 5.4.0
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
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

  '@comunica/actor-query-operation-update-compositeupdate@5.4.0':
    dependencies:
      '@comunica/bus-query-operation': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0
      '@comunica/utils-query-operation': 5.4.0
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

  '@comunica/actor-rdf-join-inner-nestedloop@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      asyncjoin: 1.2.5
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

  '@comunica/actor-rdf-join-inner-single@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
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

  '@comunica/actor-rdf-join-optional-nestedloop@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      asyncjoin: 1.2.5
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-join-selectivity-variable-counting@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join-selectivity': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-accuracy': 5.4.0
      '@comunica/utils-algebra': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-cardinality@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-pagesize@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0

  '@comunica/actor-rdf-metadata-accumulate-requesttime@5.4.0':
    dependencies:
      '@comunica/bus-rdf-metadata-accumulate': 5.4.0
      '@comunica/core': 5.4.0

  '@comunica/actor-rdf-parse-html-microdata@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      microdata-rdf-streaming-parser: 2.0.1
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-html-rdfa@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      rdfa-streaming-parser: 2.0.1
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

  '@comunica/actor-rdf-parse-html@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/bus-rdf-parse-html': 4.5.0
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0
      '@rdfjs/types': 2.0.1
      htmlparser2: 10.1.0
      readable-stream: 4.8.0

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

  '@comunica/actor-rdf-parse-n3@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      n3: 1.26.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-rdfxml@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      rdfxml-streaming-parser: 2.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/actor-rdf-parse-shaclc@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/types': 4.5.0
      '@jeswr/stream-to-string': 2.0.0
      '@rdfjs/types': 2.0.1
      asynciterator: 3.10.0
      readable-stream: 4.8.0
      shaclc-parse: 1.4.3

  '@comunica/actor-rdf-parse-xml-rdfa@4.5.0':
    dependencies:
      '@comunica/bus-rdf-parse': 4.5.0
      '@comunica/context-entries': 4.5.0
      '@comunica/types': 4.5.0
      rdfa-streaming-parser: 2.0.1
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

  '@comunica/bus-context-preprocess@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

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

  '@comunica/bus-hash-bindings@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-hash-quads@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      rdf-data-factory: 2.1.0

  '@comunica/bus-http-invalidate@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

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

  '@comunica/bus-optimize-query-operation@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0
      '@comunica/utils-algebra': 5.4.0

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

  '@comunica/bus-rdf-join-entries-sort@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-join-selectivity@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-accuracy': 5.4.0
      '@comunica/types': 5.4.0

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

  '@comunica/bus-rdf-metadata-accumulate@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/bus-rdf-parse-html@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

  '@comunica/bus-rdf-parse@4.5.0':
    dependencies:
      '@comunica/actor-abstract-mediatyped': 4.5.0
      '@comunica/actor-abstract-parse': 4.5.0
      '@comunica/core': 4.5.0
      '@rdfjs/types': 2.0.1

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

  '@comunica/config-query-sparql@4.4.0': {}

  '@comunica/config-query-sparql@5.4.1': {}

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

  '@comunica/core@4.5.0':
    dependencies:
      '@comunica/types': 4.5.0
      immutable: 5.2.1

  '@comunica/core@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      immutable: 5.2.1

  '@comunica/logger-pretty@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0
      object-inspect: 1.14.0
      process: 0.11.10

  '@comunica/logger-void@5.4.0':
    dependencies:
      '@comunica/types': 5.4.0

  '@comunica/mediator-all@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-combine-pipeline@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0
      '@comunica/types': 4.5.0

  '@comunica/mediator-combine-pipeline@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@comunica/types': 5.4.0

  '@comunica/mediator-combine-union@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-combine-union@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-join-coefficients-fixed@5.4.0':
    dependencies:
      '@comunica/bus-rdf-join': 5.4.0
      '@comunica/context-entries': 5.4.0
      '@comunica/core': 5.4.0
      '@comunica/mediatortype-join-coefficients': 5.4.0
      '@comunica/types': 5.4.0
    transitivePeerDependencies:
      - encoding

  '@comunica/mediator-number@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-number@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediator-race@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediator-race@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediatortype-accuracy@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

  '@comunica/mediatortype-join-coefficients@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0
      '@rdfjs/types': 2.0.1

  '@comunica/mediatortype-time@4.5.0':
    dependencies:
      '@comunica/core': 4.5.0

  '@comunica/mediatortype-time@5.4.0':
    dependencies:
      '@comunica/core': 5.4.0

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

  '@comunica/runner@5.4.0':
    dependencies:
      '@comunica/bus-init': 5.4.0
      '@comunica/core': 5.4.0
      componentsjs: 6.4.0
      process: 0.11.10
    transitivePeerDependencies:
      - encoding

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

  '@eslint-community/regexpp@4.12.4': {}

  '@eslint/config-array@0.23.7':
    dependencies:
      '@eslint/object-schema': 3.0.5
      debug: 4.4.3
      minimatch: 11.0.19
    transitivePeerDependencies:
      - supports-color

  '@eslint/config-helpers@0.7.0':
    dependencies:
      '@eslint/core': 1.2.1

  '@eslint/core@1.2.1':
    dependencies:
      '@types/json-schema': 7.0.15

  '@eslint/js@10.0.1(eslint@10.17.0)':
    optionalDependencies:
      eslint: 10.17.0

  '@eslint/object-schema@3.0.5': {}

  '@eslint/plugin-kit@0.7.3':
    dependencies:
      '@eslint/core': 1.2.1
      levn: 0.4.1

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

  '@isaacs/nonrecursive-glob-match@1.1.9': {}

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

  '@oxc-project/types@0.156.0': {}

  '@oxc-project/types@0.163.0': {}

  '@publint/pack@0.1.7':
    dependencies:
      tinyexec: 1.5.1

  '@rdfjs/data-model@2.1.2': {}

  '@rdfjs/dataset@2.0.3': {}

  '@rdfjs/environment@1.0.0': {}

  '@rdfjs/namespace@2.0.1':
    dependencies:
      '@rdfjs/data-model': 2.1.2

  '@rdfjs/term-map@2.0.2':
    dependencies:
      '@rdfjs/to-ntriples': 3.0.1

  '@rdfjs/term-set@2.0.3':
    dependencies:
      '@rdfjs/to-ntriples': 3.0.1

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

  '@so-ric/colorspace@1.1.6':
    dependencies:
      color: 5.0.3
      text-hex: 1.0.0

  '@standard-schema/spec@1.1.0': {}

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

  '@types/argparse@1.0.38': {}

  '@types/chai@5.2.3':
    dependencies:
      '@types/deep-eql': 4.0.2
      assertion-error: 2.0.1

  '@types/deep-eql@4.0.2': {}

  '@types/estree@1.0.11': {}

  '@types/http-link-header@1.0.7':
    dependencies:
      '@types/node': 20.19.43

  '@types/imurmurhash@0.1.4': {}

  '@types/json-schema@7.0.15': {}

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

  '@types/rdfjs__namespace@2.0.10':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@types/readable-stream@2.3.15':
    dependencies:
      '@types/node': 20.19.43
      safe-buffer: 5.1.2

  '@types/readable-stream@4.0.25':
    dependencies:
      '@types/node': 20.19.43

  '@types/semver@7.8.0': {}

  '@types/spark-md5@3.0.5': {}

  '@types/sparqljs@3.1.12':
    dependencies:
      '@rdfjs/types': 2.0.1

  '@types/triple-beam@1.3.5': {}

  '@types/uuid@10.0.0': {}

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

  '@zazuko/prefixes@2.6.4': {}

  abort-controller@3.0.0:
    dependencies:
      event-target-shim: 5.0.1

  acorn-jsx@5.3.2(acorn@8.19.2):
    dependencies:
      acorn: 8.19.2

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

  assertion-error@2.0.1: {}

  async@3.2.6: {}

  asynciterator@3.10.0:
    dependencies:
      tiny-set-immediate: 1.0.2

  asyncjoin@1.2.5:
    dependencies:
      asynciterator: 3.10.0

  balanced-match@4.0.4: {}

  base64-js@1.5.1: {}

  better-path-resolve@1.0.0:
    dependencies:
      is-windows: 1.0.2

  bignumber.js@11.1.5: {}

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

  cacheable@2.5.0:
    dependencies:
      '@cacheable/memory': 2.2.0
      '@cacheable/utils': 2.5.0
      hookified: 1.15.1
      keyv: 5.6.0
      qified: 0.10.1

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

  clownface@2.0.3:
    dependencies:
      '@rdfjs/data-model': 2.1.2
      '@rdfjs/environment': 1.0.0
      '@rdfjs/namespace': 2.0.1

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

  convert-source-map@2.0.0: {}

  cross-fetch@3.2.0:
    dependencies:
      node-fetch: 2.7.0
    transitivePeerDependencies:
      - encoding

  cross-spawn@7.1.2:
    dependencies:
      path-key: 3.1.1
      shebang-command: 2.0.0
      which: 2.0.2

  debug@4.4.3:
    dependencies:
      ms: 2.1.3

  deep-is@0.1.4: {}

  detect-indent@6.1.0: {}

  detect-libc@2.1.2: {}

  diff@8.0.4: {}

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

  emoji-regex@8.0.0: {}

  emojilib@2.4.0: {}

  enabled@2.0.0: {}

  enquirer@2.4.1:
    dependencies:
      ansi-colors: 4.1.3
      strip-ansi: 6.0.1

  entities@4.5.0: {}

  entities@7.0.1: {}

  environment@1.1.0: {}

  es-errors@1.3.0: {}

  es-module-lexer@2.3.2: {}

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

  escape-string-regexp@4.0.0: {}

  eslint-scope@9.1.3:
    dependencies:
      '@types/estree': 1.0.11
      estraverse: 5.3.0

  eslint-visitor-keys@3.4.3: {}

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

  espree@11.2.0:
    dependencies:
      acorn: 8.19.2
      acorn-jsx: 5.3.2(acorn@8.19.2)
      eslint-visitor-keys: 5.0.1

  esprima@4.0.1: {}

  esquery@1.7.0:
    dependencies:
      estraverse: 5.3.0

  estraverse@5.3.0: {}

  estree-walker@3.0.3:
    dependencies:
      '@types/estree': 1.0.11

  esutils@2.0.3: {}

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

  fflate@0.8.4: {}

  file-entry-cache@11.1.5:
    dependencies:
      flat-cache: 6.1.23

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

  flat-cache@6.1.23:
    dependencies:
      cacheable: 2.5.0
      flatted: 3.6.1
      hookified: 1.15.1

  flatted@3.6.1: {}

  fn.name@1.1.0: {}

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

  get-caller-file@2.0.5: {}

  glob-parent@5.1.2:
    dependencies:
      is-glob: 4.0.3

  glob-parent@6.0.2:
    dependencies:
      is-glob: 4.0.3

  globby@11.1.0:
    dependencies:
      array-union: 2.1.0
      dir-glob: 3.0.1
      fast-glob: 3.3.3
      ignore: 5.3.2
      merge2: 1.4.1
      slash: 3.0.0

  graceful-fs@4.2.12: {}

  has-flag@4.0.0: {}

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

  http-link-header@1.1.4: {}

  human-id@4.2.2: {}

  iconv-lite@0.7.3:
    dependencies:
      safer-buffer: 2.1.2

  ieee754@1.2.1: {}

  ignore@5.3.2: {}

  ignore@7.0.18: {}

  immutable@5.2.1: {}

  import-lazy@4.0.0: {}

  imurmurhash@0.1.4: {}

  inherits@2.0.4: {}

  is-core-module@2.19.0:
    dependencies:
      hasown: 2.0.4

  is-extglob@2.1.1: {}

  is-fullwidth-code-point@3.0.0: {}

  is-glob@4.0.3:
    dependencies:
      is-extglob: 2.1.1

  is-number@7.0.0: {}

  is-stream@2.0.1: {}

  is-subdir@1.2.0:
    dependencies:
      better-path-resolve: 1.0.0

  is-windows@1.0.2: {}

  isexe@2.0.0: {}

  jju@1.4.0: {}

  js-yaml@3.15.3:
    dependencies:
      argparse: 1.0.10
      esprima: 4.0.1

  js-yaml@4.3.3:
    dependencies:
      argparse: 2.0.1

  json-schema-traverse@0.4.1: {}

  json-schema-traverse@1.0.0: {}

  json-stable-stringify-without-jsonify@1.0.1: {}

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

  keyv@5.6.0:
    dependencies:
      '@keyv/serialize': 1.1.1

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

  lodash.startcase@4.4.0: {}

  logform@2.7.0:
    dependencies:
      '@colors/colors': 1.6.0
      '@types/triple-beam': 1.3.5
      fecha: 4.2.3
      ms: 2.1.3
      safe-stable-stringify: 2.5.0
      triple-beam: 1.4.1

  lru-cache@10.4.3: {}

  lru-cache@11.6.2: {}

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

  minimalistic-assert@1.0.1: {}

  minimatch@11.0.19:
    dependencies:
      '@isaacs/nonrecursive-glob-match': 1.1.9
      brace-expansion: 5.1.6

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

  napi-windows-process-start-time@0.1.0:
    optional: true

  natural-compare@1.4.0: {}

  negotiate@1.0.1: {}

  node-emoji@2.2.0:
    dependencies:
      '@sindresorhus/is': 4.6.0
      char-regex: 1.0.2
      emojilib: 2.4.0
      skin-tone: 2.0.0

  node-fetch@2.7.0:
    dependencies:
      whatwg-url: 5.0.0

  object-assign@4.1.1: {}

  object-inspect@1.14.0: {}

  obug@2.2.1: {}

  one-time@1.0.0:
    dependencies:
      fn.name: 1.1.0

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

  parse5-htmlparser2-tree-adapter@6.0.1:
    dependencies:
      parse5: 6.0.1

  parse5@5.1.1: {}

  parse5@6.0.1: {}

  path-exists@4.0.0: {}

  path-key@3.1.1: {}

  path-parse@1.0.7: {}

  path-type@4.0.0: {}

  pathe@2.0.3: {}

  picocolors@1.1.1: {}

  picomatch@2.3.2: {}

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

  publint@0.3.25:
    dependencies:
      '@publint/pack': 0.1.7
      package-manager-detector: 1.10.0
      picocolors: 1.1.1
      sade: 1.8.1

  punycode@2.3.1: {}

  pure-rand@8.4.2: {}

  qified@0.10.1:
    dependencies:
      hookified: 2.2.0

  quansync@0.2.11: {}

  queue-microtask@1.2.3: {}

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

  rdf-isomorphic@2.0.1:
    dependencies:
      imurmurhash: 0.1.4
      rdf-string: 2.0.1
      rdf-terms: 2.0.0

  rdf-literal@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-object@3.0.0:
    dependencies:
      jsonld-context-parser: 3.1.1
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1
      streamify-array: 1.0.1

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

  rdf-quad@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0
      rdf-literal: 2.0.0
      rdf-string: 2.0.1

  rdf-string-ttl@1.3.2:
    dependencies:
      '@rdfjs/types': 2.0.1
      rdf-data-factory: 1.1.3

  rdf-string@2.0.1:
    dependencies:
      rdf-data-factory: 2.1.0

  rdf-terms@2.0.0:
    dependencies:
      rdf-data-factory: 2.1.0
      rdf-string: 2.0.1

  rdf-validate-datatype@0.2.2:
    dependencies:
      '@rdfjs/term-map': 2.0.2
      '@tpluscode/rdf-ns-builders': 5.1.0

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

  relative-to-absolute-iri@1.0.8: {}

  require-directory@2.1.1: {}

  require-from-string@2.0.2: {}

  resolve-from@5.0.0: {}

  resolve@1.22.14:
    dependencies:
      es-errors: 1.3.0
      is-core-module: 2.19.0
      path-parse: 1.0.7
      supports-preserve-symlinks-flag: 1.0.0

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

  safe-stable-stringify@2.5.0: {}

  safer-buffer@2.1.2: {}

  semver@7.7.4: {}

  semver@7.8.6: {}

  setimmediate@1.0.5: {}

  shaclc-parse@1.4.3:
    dependencies:
      '@rdfjs/types': 2.0.1
      n3: 1.26.0

  shebang-command@2.0.0:
    dependencies:
      shebang-regex: 3.0.0

  shebang-regex@3.0.0: {}

  siginfo@2.0.0: {}

  signal-exit@4.1.0: {}

  skin-tone@2.0.0:
    dependencies:
      unicode-emoji-modifier-base: 1.0.0

  slash@3.0.0: {}

  source-map-js@1.3.0: {}

  source-map@0.6.1: {}

  spark-md5@3.0.2: {}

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

  spawndamnit@3.0.1:
    dependencies:
      cross-spawn: 7.1.2
      signal-exit: 4.1.0

  sprintf-js@1.0.3: {}

  stack-trace@0.0.10: {}

  stackback@0.0.2: {}

  std-env@4.3.0: {}

  stream-to-string@1.2.1:
    dependencies:
      promise-polyfill: 1.1.6

  streamify-array@1.0.1: {}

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

  term-size@2.2.1: {}

  text-hex@1.0.0: {}

  thenify-all@1.6.0:
    dependencies:
      thenify: 3.3.1

  thenify@3.3.1:
    dependencies:
      any-promise: 1.3.0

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

  tr46@0.0.3: {}

  triple-beam@1.4.1: {}

  ts-api-utils@2.5.0(typescript@6.0.3):
    dependencies:
      typescript: 6.0.3

  tslib@2.9.1:
    optional: true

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

  undici-types@5.26.5: {}

  undici-types@6.21.0: {}

  undici-types@7.24.6: {}

  unicode-emoji-modifier-base@1.0.0: {}

  universalify@0.1.2: {}

  universalify@2.0.1: {}

  uri-js@4.4.1:
    dependencies:
      punycode: 2.3.1

  util-deprecate@1.0.2: {}

  uuid@11.1.1: {}

  validate-iri@1.0.1: {}

  validate-npm-package-name@5.0.1: {}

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

  wrap-ansi@7.0.0:
    dependencies:
      ansi-styles: 4.3.0
      string-width: 4.2.3
      strip-ansi: 6.0.1

  xmlchars@2.2.0: {}

  y18n@5.0.8: {}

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

  yocto-queue@0.1.0: {}
