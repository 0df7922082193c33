section: B
rule: A second recipe for a target replaces the first, with a warning.
cases:
  - name: prerequisites-of-both-stay
    cites: [B/27, 4.11/2, 4.11/3, 10.5.3/20]
    makefile: |
      widget: a ; @echo old
      widget: b ; @echo new $?
    files: {widget: {age: 20}, a: {age: 10}, b: {age: 30}}
    expect:
      stdout: |
        new a
      stderr: |
        Makefile:2: warning: overriding recipe for target 'widget'
        Makefile:1: warning: ignoring old recipe for target 'widget'
      stderr_has: [widget]

  - name: only-the-shared-target
    cites: [B/26, B/27, 10.5.3/12, 4.10/4, 9.2/2]
    makefile: |
      all: widget gadget
      widget:
      	@echo old $@
      widget gadget:
      	@echo new $@
    expect:
      stdout: |
        new widget
        new gadget
      stderr: |
        Makefile:5: warning: overriding recipe for target 'widget'
        Makefile:3: warning: ignoring old recipe for target 'widget'
      stderr_has: [widget]
      any_order: true

  - name: empty-recipe-for-an-unused-target
    cites: [B/26, B/27]
    makefile: |
      all: ; @echo ran
      widget: ; @echo old
      widget: ;
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:3: warning: overriding recipe for target 'widget'
        Makefile:2: warning: ignoring old recipe for target 'widget'
      stderr_has: [widget]

  - name: double-colon-is-exempt
    cites: [B/26, 4.13/7, 4.13/11]
    makefile: |
      widget:: ; @echo one
      widget:: ; @echo two
    expect:
      stdout: |
        one
        two
      exact: [stderr]

  - name: rule-without-a-recipe-is-exempt
    cites: [B/26, B/27]
    makefile: |
      widget: ; @echo one
      widget:
    expect:
      stdout: |
        one
      exact: [stderr]
