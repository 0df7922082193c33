section: 9.8
rule: With -B every target that make considers is remade.
cases:
  - name: short-B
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
    since: 4.2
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
    since: 3.82
    basis: observed
    makefile: |
      top: mid src ; @echo $?
    files: {top: {age: 10}, mid: {age: 20}, src: {age: 30}}
    args: [-B]
    expect:
      stdout: |
        mid src
  - name: order-only-prerequisite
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
