section: 3.9
rule: Prerequisite lists that follow `.SECONDEXPANSION` are expanded a second time, with the final values.
cases:
  - name: escaped-reference-sees-the-last-value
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
    makefile: |
      .SECONDEXPANSION:
      v = name
      $$v:
      	@echo '$@'
    expect:
      stdout: |
        $v

  - name: there-is-no-third-expansion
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
