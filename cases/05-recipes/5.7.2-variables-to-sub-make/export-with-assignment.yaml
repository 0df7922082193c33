section: 5.7.2
rule: >-
  `export` before an assignment both assigns and exports.
cases:
  - name: flavors
    cites: [5.7.2/19, 5.7.2/31, 6.2.1/3, 6.2.2/4, 5.7.2/3]
    makefile: |
      w = early
      export a = $(w)
      export b := $(w)
      w = late
      all:
      	@echo "$$a $$b"
    expect:
      stdout: |
        late early
  - name: append
    cites: [5.7.2/20, 6.6/3, 5.7.2/3]
    makefile: |
      a = one
      export a += two
      a += three
      all:
      	@echo "$$a"
    expect:
      stdout: |
        one two three
  - name: conditional-that-does-not-assign
    basis: observed
    makefile: |
      a = kept
      export a ?= other
      all:
      	@echo "$$a"
    expect:
      stdout: |
        kept
  - name: words-of-the-value-are-not-names
    cites: [5.7.2/5, 5.7.2/19, 5.7.2/3]
    makefile: |
      b = 2
      export a = b c=3
      all:
      	@echo "$$a/$${b-unset}/$${c-unset}"
    expect:
      stdout: |
        b c=3/unset/unset
  - name: define
    cites: [5.7.2/19, 6.8/6, 5.7.2/3]
    since: 3.82
    makefile: |
      export define text
      one
      two
      endef
      all:
      	@echo "$$text"
    expect:
      stdout: |
        one
        two
  - name: with-override-in-either-order
    since: 3.82
    basis: observed
    makefile: |
      override export a = file
      export override b = file
      all:
      	@echo "$$a $$b"
    args: [a=argument, b=argument]
    expect:
      stdout: |
        file file
