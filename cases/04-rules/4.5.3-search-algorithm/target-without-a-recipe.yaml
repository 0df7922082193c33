section: 4.5.3
rule: A target without a recipe keeps the path where it was found, unless a prerequisite of it has really changed.
cases:
  - name: prerequisite-is-remade
    basis: quirk
    note: GNU make drops the found path although no recipe will make the local file, which helps no makefile.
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
    note: Without a recipe there is nothing to rebuild. Makefiles that say one header depends on another rely on the path being kept.
    basis: observed
    makefile: |
      VPATH = d
      all: mid ; @echo $^
      mid: src
    files: {d/mid: {age: 60}, src: {age: 0}}
    expect:
      stdout: |
        d/mid
  - name: merely-newer-under-always-make
    basis: quirk
    note: GNU make drops the found path although no recipe will make the local file, which helps no makefile.
    makefile: |
      VPATH = d
      all: mid ; @echo $^
      mid: src
    files: {d/mid: {age: 60}, src: {age: 0}}
    args: [-B]
    expect:
      stdout: |
        mid
