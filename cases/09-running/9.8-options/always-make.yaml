section: 9.8
rule: With -B every target that make considers is remade.
cases:
  - name: short-B
    cites: [9.8/3, 9.8/4, 4.3/2]
    makefile: |
      top: mid ; @echo top
      mid: src ; @echo mid
      unrelated: ; @echo unrelated
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-B]
    expect:
      stdout: |
        mid
        top
  - name: always-make
    cites: [9.8/3, 9.8/4, 4.3/2]
    makefile: |
      top: mid ; @echo top
      mid: src ; @echo mid
      unrelated: ; @echo unrelated
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [--always-make]
    expect:
      stdout: |
        mid
        top
  - name: with-dry-run
    cites: [9.8/4, 9.8/61, 5.2/7, 4.3/2]
    makefile: |
      top: mid ; @echo top
      mid: src ; @echo mid
      unrelated: ; @echo unrelated
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-Bn]
    expect:
      stdout: |
        echo mid
        echo top
  - name: with-touch
    cites: [9.8/4, 9.3/18, 9.3/19, 4.3/2]
    makefile: |
      top: mid ; @echo top
      mid: src ; @echo mid
      unrelated: ; @echo unrelated
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-Bt]
    expect:
      stdout: |
        touch mid
        touch top
    writes: [mid, top]
  - name: with-question
    cites: [9.8/3, 9.8/76, 4.2/15]
    since: 4.1
    makefile: |
      top: mid ; @echo top
      mid: src ; @echo mid
      unrelated: ; @echo unrelated
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    steps:
      - args: [-Bq]
        expect:
          status: 1
          exact: [status]
      - args: [-q]
        expect: {}
  - name: all-prerequisites-count-as-newer
    rule: '`-B` remakes a target, but does not make its prerequisites newer for `$?`.'
    cites: [10.5.3/20, 9.8/4]
    erratum: always-make-lists-all
    note: The manual has `$?` list the prerequisites that are newer than the target. Under `-B`, GNU make lists all of them.
    since: 3.82
    makefile: |
      top: mid src ; @echo $?
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-B]
    expect: {stdout: "\n"}
    gnu: {stdout: "mid src\n"}
  - name: order-only-prerequisite
    cites: [9.8/3, 9.8/4, 4.3/7, 4.3/5]
    makefile: |
      top: | mid ; @echo top
      mid: ; @echo mid
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-B]
    expect:
      stdout: |
        mid
        top
  - name: makefile-is-remade-once
    cites: [9.8/4, 9.8/5, 10.5.3/12, 3.3/1, 3.5/5, 3.5/6, 6.14/12]
    makefile: |
      top: ; @echo top
      include gen.mk
      gen.mk: ; @echo gen; touch $@
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}, gen.mk: {age: 50}}
    args: [-B]
    expect:
      stdout: |
        gen
        top
    writes: [gen.mk]
  - name: reaches-sub-make
    cites: [9.8/4, 5.7.3/1, 5.7.3/5, 5.7.1/2, 9.8/85]
    section: 5.7.3
    makefile: |
      all: ; @$(MAKE) mid
      mid: ; @$(MAKE) top
      top: ; @echo top
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-sB]
    expect:
      stdout: |
        top
