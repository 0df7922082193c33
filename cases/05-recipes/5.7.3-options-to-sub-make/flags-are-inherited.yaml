section: 5.7.3
rule: A sub-make obeys the options of its parent, which reach it in `MAKEFLAGS`.
cases:
  - name: always-make-and-silent
    cites: [5.7.3/1, 5.7.3/2, 5.7.3/5, 9.8/3, 5.2/9, 5.7.1/2, 9.2/8]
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
    cites: [5.7.3/5, 5.7.3/7, 9.8/41, 3.3/1, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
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
    cites: [5.7.3/5, 5.7.3/7, 9.8/34, 5.7.3/42, 5.7.3/4, 5.7.1/2, 9.2/8]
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
    cites: [9.8/86, 9.8/87, 5.5/18, 9.2/9, 5.5/17, 5.7.3/1, 5.7.3/5, 5.7.1/2, 9/8]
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
    cites: [5.7.2/10, 5.7.3/1, 5.7.2/17, 5.2/9, 5.7.3/5, 5.7.1/2, 9.2/8, 5.2/1]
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
