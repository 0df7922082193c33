section: 3.9
rule: Prerequisite lists that follow `.SECONDEXPANSION` are expanded a second time, with the final values.
cases:
  - name: escaped-reference-sees-the-last-value
    cites: [3.9/9, 3.9/10, 3.9/11, 3.9/14, 10.5.3/12, 3.9/4, 4.10/4]
    makefile: |
      .SECONDEXPANSION:
      v = early
      all: $(v) $$(v) $${v}2
      v = late
      early late late2:
      	@echo $@
    expect:
      stdout: |
        early
        late
        late2
      any_order: true

  - name: only-after-the-special-target
    cites: [3.9/3, 4.9/26, 10.5.3/12, 4.2/9, 4.3/2, 4.10/4, 4.11/2]
    makefile: |
      v = dep
      all: $$v
      .SECONDEXPANSION:
      all: $$v
      $$v dep:
      	@echo '$@'
    expect:
      stdout: |
        $v
        dep
      any_order: true

  - name: targets-are-expanded-once
    cites: [3.9/2, 4.2/9, 10.5.3/12, 3.9/4]
    makefile: |
      .SECONDEXPANSION:
      v = name
      $$v:
      	@echo '$@'
    expect:
      stdout: |
        $v

  - name: there-is-no-third-expansion
    cites: [3.9/4, 4.2/10, 10.5.3/12]
    makefile: |
      .SECONDEXPANSION:
      v = wrong
      all: a$$$$v
      a$$v:
      	@echo '$@'
    expect:
      stdout: |
        a$v

  - name: dollar-from-the-first-expansion
    cites: [3.9/4, 3.9/6, 3.9/7, 3.9/28, 10.5.3/26]
    makefile: |
      .SECONDEXPANSION:
      deps = $$@.in
      all: $(deps)
      	@echo $^
    files:
      all.in: ""
    expect:
      stdout: |
        all.in

  - name: reaches-into-included-files
    cites: [3.9/28, 4.9/26, 10.5.3/26, 3.3/1]
    makefile: |
      .SECONDEXPANSION:
      include part.mk
    files:
      part.mk: |
        all: $$@.in
        	@echo $^
      all.in: ""
    expect:
      stdout: |
        all.in
