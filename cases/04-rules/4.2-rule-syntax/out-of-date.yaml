section: 4.2
rule: Only modification times decide whether an existing target is out of date, and only a strictly newer prerequisite counts.
cases:
  - name: equal-times
    cites: [4.2/15, 10.5.3/20]
    makefile: |
      out: same other ; @echo remade for $?
    files:
      out: {age: 20}
      same: {age: 20}
      other: {age: 20}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - files:
          other: ""
        expect:
          stdout: |
            remade for other

  - name: fractions-of-a-second
    cites: [4.2/15, 4.9/35, 4.9/39, 9.2/8]
    makefile: |
      out: in ; @echo remade
      times:
      	@touch in
      	@TZ=UTC0 touch -t $$(TZ=UTC0 date -r in +%Y%m%d%H%M.%S) out
    steps:
      - args: [times]
        expect: {}
        writes: [in, out]
      - expect:
          stdout: |
            remade

  - name: change-travels-up-a-chain
    cites: [4.2/15, 4.3/2, 4.3/3, 4.3/4, 5.2/1]
    makefile: |
      top: side mid ; touch top
      side: base ; touch side
      mid: base low ; touch mid
    files:
      top: {age: 20}
      side: {age: 30}
      mid: {age: 30}
      base: {age: 40}
      low: {age: 10}
    expect:
      stdout: |
        touch mid
        touch top
    writes: [mid, top]

  - name: recipe-that-leaves-its-target-alone
    cites: [4.2/15, 4.3/3, 4.3/2]
    makefile: |
      top: mid ; @echo top
      mid: low ; @echo mid
    files:
      top: {age: 20}
      mid: {age: 30}
      low: {age: 10}
    expect:
      stdout: |
        mid

  - name: link-has-the-time-of-its-file
    cites: [4.2/15, 9.8/59]
    section: 9.8
    makefile: |
      out: link ; @echo remade
    files:
      out: {age: 20}
      real: {age: 30}
      link: {symlink: real}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - files:
          real: ""
        expect:
          stdout: |
            remade

  - name: directory-as-prerequisite
    cites: [4.2/15, 4.3/13]
    makefile: |
      out: folder ; @echo remade
    files:
      out: {age: 20}
      folder: {dir: true, age: 10}
    expect:
      stdout: |
        remade
