section: 4.5.1
rule: The folders of `VPATH` are separated by colons or blanks, and are searched in order.
cases:
  - name: first-folder-wins
    cites: [4.5.1/1, 4.5.1/6, 4.5.1/7, 4.5.1/9, 10.5.3/26, 10.5.3/31, 4.5.1/3, 4.5.4/4]
    makefile: |
      VPATH = two:one
      out: a b ; @echo '$^'
    files:
      one/a: ""
      two/a: {age: 30}
      one/b: ""
    expect:
      stdout: |
        two/a one/b

  - name: mixed-separators
    cites: [4.5.1/3, 4.5.1/6, 10.5.3/26, 10.5.3/31, 4.5.4/4]
    makefile: |
      VPATH = one two	three : four::missing:
      out: a b c d ; @echo '$^'
    files:
      one/a: ""
      two/b: ""
      three/c: ""
      four/d: ""
    expect:
      stdout: |
        one/a two/b three/c four/d

  - name: parent-and-absolute-folders
    cites: [4.5.1/3, 4.5.1/9, 4.5.1/10, 10.5.3/26, 9.8/6, 10.5.3/31, 4.5.1/6]
    files:
      work/Makefile: |
        VPATH = ../up:{{dir}}/far
        out: a b ; @echo '$^'
      up/a: ""
      far/b: ""
    args: [-s, -C, work]
    expect:
      stdout: |
        ../up/a {{dir}}/far/b

  - name: trailing-slash
    basis: observed
    makefile: |
      VPATH = lib/
      out: a ; @echo '$^'
    files:
      lib/a: ""
    expect:
      stdout: |
        lib/a
