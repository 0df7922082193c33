section: 6.13
rule: A `private` target-specific value is seen by its target but not by the prerequisites.
since: 3.82
cases:
  - name: not-inherited-at-any-depth
    cites: [6.13/5, 6.13/7, 6.13/10, 10.5.3/12, 6.11/4, 4.3/2, 6.5/12]
    makefile: |
      top: private v = x
      top: mid
      mid: low
      top mid low:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        low []
        mid []
        top [x]
  - name: prerequisite-sees-the-global
    cites: [6.13/7, 10.5.3/12, 6.5/1, 6.11/4, 4.3/2]
    makefile: |
      v = global
      top: private v := x
      top: dep
      top dep:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        dep global
        top x
  - name: prerequisite-sees-the-grandparent
    cites: [6.13/7, 6.11/15, 10.5.3/12, 4.3/2]
    makefile: |
      top: v = outer
      mid: private v = inner
      top: mid
      mid: low
      mid low:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        low outer
        mid inner
  - name: inherited-reference-cannot-reach-it
    cites: [6.13/7, 6.11/15, 6.2.1/3, 10.5.3/12, 4.3/2, 6.5/12]
    makefile: |
      top: private secret = x
      top: view = <$(secret)>
      top: dep
      top dep:
      	@echo '$@ $(view)'
    expect:
      stdout: |
        dep <>
        top <x>
  - name: seen-through-call-and-foreach
    cites: [6.13/7, 8.6/6, 8.8/8, 10.5.3/12, 6.1/9, 6.11/4, 4.3/2]
    makefile: |
      show = $1=$(v)
      top: private v = x
      top: dep
      top dep:
      	@echo '$(foreach n,$@,$(call show,$n))'
    expect:
      stdout: |
        dep=
        top=x
