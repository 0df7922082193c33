section: 8.10
rule: A template under `eval` is read like the same text in a makefile.
cases:
  - name: recipe-line-is-continued
    basis: observed
    makefile: |
      define rule
      $1:
      	@for n in 1 2; do \
      	  echo $1 $$$$n; \
      	done
      endef
      $(eval $(call rule,all))
    expect:
      stdout: |
        all 1
        all 2
  - name: comment-in-the-template
    cites: [3.1/22, 3.1/23, 8.10/2, 8.8/4, 8.8/8, 10.5.3/12, 10.5.3/26, 6.8/4, 3.1/14, 3.1/20, 5.9/3, 8.10/4]
    makefile: |
      define rule
      # the rule for $1
      $1: dep # not a prerequisite
      	@echo '$$@ # $$^'
      endef
      $(eval $(call rule,all))
      dep: ;
    expect:
      stdout: |
        all # dep
  - name: call-is-indented-in-a-conditional
    cites: [8.10/2, 8.10/4, 7.2/42, 8.6/6, 8.6/9, 8.8/4, 8.8/8, 10.5.3/12, 7.2/18, 7.2/31, 6.8/4, 7.2/33, 9.2/3, 7.2/17]
    makefile: |
      define rule
        ifneq ($1,skip)
          $1: ; @echo $$@
        endif
      endef
      ifndef unset
        $(foreach t,skip one two,$(eval $(call rule,$t)))
      else
        $(error wrong branch)
      endif
    expect:
      stdout: |
        one
  - name: both-branches-are-expanded-first
    cites: [8.10/2, 8.10/5, 8.13/12, 7.2/20, 6.8/4, 7.2/42, 8.13/14, 8.10/4]
    rule: The argument of `eval` is expanded whole, before any conditional in it is decided.
    makefile: |
      define text
      ifdef unset
      $(info first expansion)
      $$(info second expansion)
      endif
      endef
      $(eval $(text))
      all: ; @echo ran
    expect:
      stdout: |
        first expansion
        ran
  - name: own-assignment-is-not-seen-by-one-dollar
    cites: [8.10/5, 8.10/6, 8.2/22, 8.6/6, 8.6/9, 8.8/4, 8.8/8, 6.6/3, 6.8/4, 6.6/6, 6.6/9, 6.5/12, 8.10/4]
    makefile: |
      define text
      name := $1
      one += <$(name)>
      two += <$$(name)>
      endef
      two :=
      $(foreach n,a b,$(eval $(call text,$n)))
      all: ; @echo '$(strip $(one) $(two))'
    expect:
      stdout: |
        <> <a> <a> <b>
  - name: include-for-each-directory
    cites: [8.10/2, 8.6/6, 6.14/4, 8.2/61, 6.6/3, 6.2.2/4, 3.3/1, 8.6/20, 6.6/9, 6.5/12, 8.10/4]
    makefile: |
      $(foreach d,a b,$(eval include $d/part.mk))
      all: ; @echo $(seen) '[$d]'
    files:
      a/part.mk: |
        seen := $d $(lastword $(MAKEFILE_LIST))
      b/part.mk: |
        seen += $d $(lastword $(MAKEFILE_LIST))
    expect:
      stdout: |
        a a/part.mk b b/part.mk []
  - name: included-file-is-remade
    cites: [8.10/2, 3.3/22, 3.5/6, 10.5.3/12, 3.5/5, 8.10/4]
    makefile: |
      all: ; @echo '[$(v)]'
      $(eval include gen.mk)
      gen.mk: ; @echo 'v = made' >$@
    expect:
      stdout: |
        [made]
    writes: [gen.mk]
  - name: rule-before-the-call-keeps-its-recipe
    cites: [8.10/3, 8.10/4, 4.3/2, 5/1, 9.2/7]
    makefile: |
      first: second
      	@echo one
      	@echo two
      $(eval second: ; @echo second)
    args: [first]
    expect:
      stdout: |
        second
        one
        two
  - name: rule-defined-inside-a-rule-line
    cites: [8.10/3, 8.10/4, 8.8/4, 8.8/8, 10.5.3/12, 10.5.3/26, 4.3/2, 3.7/20, 9.2/7]
    makefile: |
      need = $(eval $1: ; @echo made $$@)$1
      all: $(call need,dep)
      	@echo '$@ from $^'
    args: [all]
    expect:
      stdout: |
        made dep
        all from dep
  - name: parameters-do-not-reach-the-recipe
    cites: [8.8/4, 8.10/5, 3.7/20, 6.5/12, 8.10/4, 8.8/8]
    makefile: |
      rule = $(eval $1: ; @echo '[$1] [$$1]')
      $(call rule,all)
    expect:
      stdout: |
        [all] []
  - name: static-pattern-and-second-expansion
    cites: [8.10/5, 8.10/6, 3.9/37, 8.8/4, 8.8/8, 10.5.3/12, 10.5.3/26, 6.8/4, 4.9/26, 10.5.3/37, 3.9/4, 6.3.2/18, 4.12.1/5, 8.10/4]
    makefile: |
      .SECONDEXPANSION:
      define rule
      $1.out: %.out: $$$$($$$$*_from)
      	@echo '$$@ from $$^'
      endef
      $(eval $(call rule,a))
      a_from = x
    files: {x: ""}
    expect:
      stdout: |
        a.out from x
  - name: counter
    cites: [8.10/3, 6.2.1/11, 6.6/9, 8.2/53, 10.5.3/12, 9.2/9, 8.10/4]
    rule: A recursive variable may use `eval` to change another one at each use.
    makefile: |
      marks :=
      next = $(eval marks += x)$(words $(marks))
      a b: ; @echo $@ $(next) $(next)
    args: [a, b]
    expect:
      stdout: |
        a 1 2
        b 3 4
  - name: function-replaces-itself
    rule: A function that `eval` redefines while it is being called still finishes with its old text.
    basis: observed
    makefile: |
      f = first $(eval f = a much longer replacement for $$1)call of $1
      all: ; @echo '$(call f,a), $(call f,b)'
    expect:
      stdout: |
        first call of a, a much longer replacement for b
