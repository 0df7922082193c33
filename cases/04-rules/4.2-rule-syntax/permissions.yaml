section: 4.2
rule: Only the times of files decide what is out of date, so make needs no permission to read or write them.
cites: [4.2/15]
cases:
  - name: unreadable-prerequisite
    makefile: |
      out: in ; @echo remade
    files: {in: {mode: "000", age: 100}, out: {age: 50}}
    steps:
      - inherit: {unprivileged: true}
        expect:
          stdout: |
            make: 'out' is up to date.
      - age: {in: 10}
        inherit: {unprivileged: true}
        expect:
          stdout: |
            remade
  - name: unreadable-target
    makefile: |
      out: in ; @echo remade
    files: {in: {age: 100}, out: {mode: "000", age: 50}}
    steps:
      - inherit: {unprivileged: true}
        expect:
          stdout: |
            make: 'out' is up to date.
      - age: {in: 10}
        inherit: {unprivileged: true}
        expect:
          stdout: |
            remade
  - name: folder-that-cannot-be-listed
    makefile: |
      d/out: d/in ; @echo remade
    files: {d/in: {age: 100}, d/out: {age: 50}, d: {dir: true, mode: 111}}
    steps:
      - inherit: {unprivileged: true}
        expect:
          stdout: |
            make: 'd/out' is up to date.
      - age: {d/in: 10}
        inherit: {unprivileged: true}
        expect:
          stdout: |
            remade
