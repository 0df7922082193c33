section: 5.7.3
rule: What a makefile puts in `MAKEFLAGS` is added to the options, for itself and its sub-makes.
cases:
  - name: reaches-a-sub-make
    basis: observed
    makefile: |
      MAKEFLAGS += s
      all:
      	$(MAKE) -f sub.mk
    files:
      sub.mk: |
        all:
        	echo quiet
    expect:
      stdout: |
        quiet
  - name: assigned-letter-reaches-a-sub-make
    cites: [5.7.3/5, 5.7.3/33, 5.7.3/36, 5.7.2/10, 5.2/9, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
    makefile: |
      MAKEFLAGS = s
      all:
      	$(MAKE) -f sub.mk
    files:
      sub.mk: |
        all:
        	echo quiet
    expect:
      stdout: |
        quiet
  - name: value-is-rebuilt
    basis: quirk
    note: The case holds the order in which GNU make writes the letters, which the manual leaves free.
    since: 4.0
    makefile: |
      MAKEFLAGS = --silent --keep-going
      all:
      	@echo "[$$MAKEFLAGS]"
    args: [-i]
    expect:
      stdout: |
        [iks]
  - name: definition-acts-as-an-argument
    cites: [5.7.3/11, 5.7.3/37, 9.5/2, 6.6/3]
    erratum: makefile-makeflags-definition
    note: The manual treats a word of `MAKEFLAGS` that contains `=` as a definition on the command line. If a makefile adds the word, GNU make lets a later assignment replace the value.
    makefile: |
      MAKEFLAGS += v=flag
      v = file
      all:
      	@echo $(v)
    expect:
      stdout: |
        flag
    gnu:
      stdout: |
        file
  - name: environment-options-survive
    cites: [5.7.3/6, 5.7.3/33, 5.2/9, 5.7.3/37, 5.7.3/36]
    makefile: |
      MAKEFLAGS = -k
      all:
      	echo quiet
    env: {MAKEFLAGS: s}
    expect:
      stdout: |
        quiet
  - name: environment-wins-a-conflict
    cites: [5.7.3/6, 5.5/18, 6.6/3, 9/8, 4.3/2, 5.7.3/37, 5.7.3/36, 5.7.3/33]
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -S
      all: bad good
      bad:
      	@exit 37
      good:
      	@echo good
    env: {MAKEFLAGS: k}
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:4: bad] Error 37
        make: Target 'all' not remade because of errors.
      status: 2
  - name: shuffle
    cites: [5.7.3/33, 5.7.3/37, 9.8/100, 10.5.3/12, 6.6/3, 4.3/2]
    erratum: makefile-shuffle-ignored
    note: >-
      The manual says that options which a makefile adds to MAKEFLAGS are in effect for that makefile,
      except -C, -f, -h, -o and -W. GNU make does not shuffle.
    makefile: |
      MAKEFLAGS += --shuffle=reverse
      all: a b
      a b:
      	@echo $@
    expect:
      stdout: |
        b
        a
    gnu:
      stdout: |
        a
        b
