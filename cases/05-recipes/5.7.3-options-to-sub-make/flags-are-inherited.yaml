section: 5.7.3
rule: A sub-make obeys the options of its parent, which reach it in `MAKEFLAGS`.
cases:
  - name: always-make-and-silent
    makefile: |
      all:
      	$(MAKE) out
      out:
      	echo remade
    files:
      out: ""
    args: [-sB]
    expect:
      stdout: |
        remade
  - name: include-directory
    basis: observed
    makefile: |
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        include part.mk
      "my parts/part.mk": |
        all:
        	@echo found
    args: [-s, -I, "my parts"]
    expect:
      stdout: |
        found
  - name: plain-include-directory
    makefile: |
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        include part.mk
      parts/part.mk: |
        all:
        	@echo found
    args: [-s, -I, parts]
    expect:
      stdout: |
        found
  - name: eval
    basis: observed
    since: 3.82
    makefile: |
      all:
      	@$(MAKE) inner
      inner:
      	@echo '$(v)'
    args: [-s, "--eval=v = a $$ b"]
    expect:
      stdout: |
        a $ b
  - name: own-argument-cancels-one
    makefile: |
      all:
      	@$(MAKE) -S bad good
      bad:
      	@echo bad; exit 37
      good:
      	@echo never
    args: [-ks]
    expect:
      stdout: |
        bad
      stderr: |
        make[1]: *** [Makefile:4: bad] Error 37
        make: *** [Makefile:2: all] Error 2
      status: 2
  - name: unexported
    makefile: |
      unexport MAKEFLAGS
      all:
      	$(MAKE) --no-print-directory inner
      inner:
      	echo loud
    args: [-s]
    expect:
      stdout: |
        echo loud
        loud
