section: 9.4
rule: Touching the targets with -t after an edit keeps later runs from rebuilding them.
cites: [9.4/5, 9.4/9, 9.4/10, 9.3/19, 9.3/18, 4.2/15]
cases:
  - name: edit-is-forgotten
    makefile: |
      obj: src head ; @echo compile; echo old >obj
    files: {src: {age: 50}, head: {age: 50}}
    steps:
      - expect:
          stdout: |
            compile
        writes: [obj]
      - files: {head: ""}
        args: [-t]
        expect:
          stdout: |
            touch obj
        writes: [obj]
      - expect:
          stdout: |
            make: 'obj' is up to date.
          files:
            obj: |
              old
