section: P.11
rule: Prerequisites are brought up to date recursively and from left to right, and only then is the target judged.
cases:
  - name: left-to-right
    makefile: |
      .POSIX:
      all: c a b
      	@echo all
      a b c:
      	@echo $@
    expect:
      stdout: |
        c
        a
        b
        all
  - name: depth-first
    makefile: |
      .POSIX:
      all: a b
      a: a1 a2
      b: b1
      all a b a1 a2 b1:
      	@echo $@
    expect:
      stdout: |
        a1
        a2
        a
        b1
        b
        all
  - name: change-travels-up
    makefile: |
      .POSIX:
      top: middle
      	@cp middle top
      middle: source
      	@cp source middle
    files:
      top: {text: old, age: 20}
      middle: {text: old, age: 30}
      source: {text: new, age: 10}
    expect:
      files: {top: new, middle: new}
  - name: prerequisite-of-a-fresh-target-is-checked
    makefile: |
      .POSIX:
      top: middle
      	@echo top
      middle: source
      	@echo middle; touch middle
    files:
      top: {age: 10}
      source: {age: 20}
      middle: {age: 30}
    expect:
      stdout: |
        middle
        top
    writes: [middle]
  - name: prerequisite-that-stays-old
    makefile: |
      .POSIX:
      all: top
      	@echo done
      top: middle
      	@echo top
      middle: source
      	@echo middle
    files:
      top: {age: 10}
      source: {age: 20}
      middle: {age: 30}
    expect:
      stdout: |
        middle
        done
  - name: earlier-prerequisite-writes-a-later-one
    makefile: |
      .POSIX:
      all: generate data
      	@cat data
      generate:
      	@echo generated >data
    expect:
      stdout: |
        generated
    writes: [data]
