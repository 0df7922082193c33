section: 4.5.3
rule: A build in its own directory finds sources through `VPATH`, and keeps what it makes locally.
cases:
  - name: shipped-file-is-used-until-its-source-changes
    cites: [4.5.3/8, 4.5.3/10, 4.5.5/1, 4.5.1/3, 10.5.3/12, 10.5.3/18, 10.5.1/8, 4.2/15, 4.3/2, 4.11/15]
    makefile: |
      VPATH = src
      %.o: %.c ; @echo compile $<; touch $@
      %.c: %.y ; @echo generate $@; touch $@
      parse.o: parse.c
    files: {src/parse.y: {age: 20}, src/parse.c: {age: 10}}
    steps:
      - expect:
          stdout: |
            compile src/parse.c
        writes: [parse.o]
      - files: {src/parse.y: ""}
        expect:
          stdout: |
            generate parse.c
            compile parse.c
        writes: [parse.c, parse.o]
      - expect:
          stdout: |
            make: 'parse.o' is up to date.

  - name: dry-run-shows-the-local-name
    cites: [4.5.3/10, 4.5.4/8, 9.3/17, 10.5.3/12, 4.5.1/3, 4.2/15, 4.3/2]
    makefile: |
      VPATH = src
      out: mid ; cp $< $@
      mid: in ; cp $< $@
    files: {src/mid: {age: 20}, src/in: {age: 10}}
    args: [-n]
    expect:
      stdout: |
        cp src/in mid
        cp mid out

  - name: second-goal-sees-the-local-file
    cites: [4.5.3/10, 4.5.3/11, 9.2/9, 10.5.3/12, 10.5.3/18, 4.5.1/3, 4.2/15, 4.3/2]
    makefile: |
      VPATH = src
      out: mid ; @echo out from $<
      mid: in ; @echo mid; touch $@
    files: {src/mid: {age: 20}, src/in: {age: 10}}
    args: [mid, out]
    expect:
      stdout: |
        mid
        out from mid
    writes: [mid]

  - name: failed-recipe-leaves-the-found-file
    cites: [4.5.3/10, 4.5.3/11, 4.9/27, 10.5.3/12, 4.5.1/3, 9.5/1, 5.5/17, 4.2/15]
    makefile: |
      VPATH = src
      .DELETE_ON_ERROR:
      mid: in ; @echo half >$@; exit $(s)
    files: {src/mid: {age: 20, text: shipped}, in: {age: 10}}
    steps:
      - args: [s=1]
        expect:
          stderr: |
            make: *** [Makefile:3: mid] Error 1
            make: *** Deleting file 'mid'
          status: 2
          files: {src/mid: shipped}
          absent: [mid]
      - args: [s=0]
        expect:
          files: {mid: "half\n"}

  - name: always-make-builds-locally
    cites: [4.5.3/10, 4.5.3/11, 9.8/3, 10.5.3/12, 10.5.3/18, 4.5.1/3, 4.3/2]
    makefile: |
      VPATH = src
      out: mid ; @echo $@ from $<
      mid: in ; @echo $@ from $<
    files: {src/in: {age: 20}, src/mid: {age: 10}}
    args: [-B]
    expect:
      stdout: |
        mid from src/in
        out from mid

  - name: header-with-an-empty-rule-is-found
    cites: [4.5.1/3, 4.5.3/8, 4.2/15, 10.5.3/26]
    makefile: |
      VPATH = src
      a.o: a.h ; @echo compile with $^
      a.h:
    files: {src/a.h: {age: 20}, a.o: {age: 10}}
    steps:
      - expect:
          stdout: |
            make: 'a.o' is up to date.
      - files: {src/a.h: ""}
        expect:
          stdout: |
            compile with src/a.h
