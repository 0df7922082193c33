section: 5.3
rule: The files that make and its recipes create follow the umask that make was started with.
basis: observed
cases:
  - name: recipe-and-shell-function
    makefile: |
      all: ; @umask; echo $(shell umask)
    inherit: {umask: "027"}
    expect:
      stdout: |
        0027
        0027
  - name: after-temporary-files
    args: [-j2, -O, -f, "-"]
    stdin: |
      include gen.mk
      all: ; @umask
      gen.mk: ; @touch $@
    inherit: {umask: "002"}
    expect:
      stdout: |
        0002
    writes: [gen.mk]
  - name: file-function
    makefile: |
      $(file >a,text)
      $(file >>b,text)
      all: ; @ls -l a b | cut -c1-10
    inherit: {umask: "002"}
    expect:
      stdout: |
        -rw-rw-r--
        -rw-rw-r--
    writes: [a, b]
  - name: file-function-keeps-a-mode
    rule: A file that `$(file)` overwrites keeps its mode.
    makefile: |
      $(file >a,text)
      all: ; @ls -l a | cut -c1-10
    files:
      a:
        text: |
          old
        mode: 755
    inherit: {umask: "077"}
    expect:
      stdout: |
        -rwxr-xr-x
    writes: [a]
  - name: touch
    makefile: |
      a b: ; @echo never
      show: ; @ls -l a b | cut -c1-10
    steps:
      - args: [-t, a]
        inherit: {umask: "077"}
        expect:
          stdout: |
            touch a
        writes: [a]
      - args: [-t, b]
        inherit: {umask: "002"}
        expect:
          stdout: |
            touch b
        writes: [b]
      - args: [show]
        expect:
          stdout: |
            -rw-------
            -rw-rw-r--
  - name: strict-umask-and-the-jobserver
    rule: The jobserver and `-O` work under a umask that gives nothing to others.
    makefile: |
      all: ; @$(MAKE) -s -f meet.mk
    files:
      p: {fifo: true}
      meet.mk: |
        all: a b
        a: ; @echo met >p
        b: ; @cat p
    args: [-s, -j2, -O]
    inherit: {unprivileged: true, umask: "077"}
    expect:
      stdout: |
        met
      no_temporary_files: true
