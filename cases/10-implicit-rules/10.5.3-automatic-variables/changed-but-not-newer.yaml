section: 10.5.3
rule: "`$?` also lists a prerequisite that has been remade or does not exist."
cites: [4.7/1, 4.7/2, 10.5.3/20, 10.5.3/23, 4.2/15]
cases:
  - name: does-not-exist
    since: 3.82
    makefile: |
      out: old FORCE ; @echo $?
      FORCE:
    files: {old: {age: 60}, out: {age: 0}}
    expect:
      stdout: |
        FORCE
  - name: remade-with-an-old-time
    basis: quirk
    note: The manual calls these prerequisites both newer and changed, which differ only for a recipe that sets an old time.
    makefile: |
      out: same remade new ; @echo $?
      remade: new ; @touch -t 200101010000 $@
    files: {same: {age: 90}, remade: {age: 90}, out: {age: 60}, new: {age: 0}}
    expect:
      stdout: |
        remade new
    writes: [remade]
  - name: intermediate-file-with-an-old-time
    basis: quirk
    note: The manual calls these prerequisites both newer and changed, which differ only for a recipe that sets an old time.
    makefile: |
      out: same mid ; @echo $?
      .SECONDARY: mid
      mid: new ; @touch -t 200101010000 $@
    files: {same: {age: 90}, out: {age: 60}, new: {age: 0}}
    expect:
      stdout: |
        mid
    writes: [mid]
  - name: intermediate-file-that-was-not-created
    basis: quirk
    note: No real makefile reads `$?` for a secondary file whose recipe does not create it.
    makefile: |
      out: same mid ; @echo $?
      .SECONDARY: mid
      mid: new ; @:
    files: {same: {age: 90}, new: {age: 0}}
    steps:
      - expect:
          stdout: |
            same mid
      - files: {out: {age: 60}}
        args: [-B]
        expect:
          stdout: |
            {{any}}mid
