section: 4.5.3
rule: A target without a recipe keeps the path where it was found, unless a prerequisite of it has really changed.
basis: observed
cases:
  - name: prerequisite-is-remade
    makefile: |
      VPATH = d
      all: mid ; @echo $^
      mid: src
      src: ; @touch $@
    files: {d/mid: {age: 60}}
    expect:
      stdout: |
        mid
    writes: [src]
  - name: prerequisite-is-merely-newer
    makefile: |
      VPATH = d
      all: mid ; @echo $^
      mid: src
    files: {d/mid: {age: 60}, src: {age: 0}}
    expect:
      stdout: |
        d/mid
  - name: merely-newer-under-always-make
    makefile: |
      VPATH = d
      all: mid ; @echo $^
      mid: src
    files: {d/mid: {age: 60}, src: {age: 0}}
    args: [-B]
    expect:
      stdout: |
        mid
