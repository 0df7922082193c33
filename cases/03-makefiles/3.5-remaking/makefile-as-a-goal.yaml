section: 3.5
rule: When a makefile is also a goal, `-n`, `-t` and `-q` do apply to it.
cases:
  - name: just-print
    cites: [3.5/29, 3.5/30, 3.5/31, 3.5/32, 3.2/10, 9.2/9, 4.2/15]
    files:
      build.mk:
        age: 20
        text: |
          out:
          	echo old
          build.mk: template
          	cp template build.mk
      template:
        age: 10
        text: |
          out:
          	echo new
    args: [-f, build.mk, -n, build.mk, out]
    expect:
      stdout: |
        cp template build.mk
        make: 'build.mk' is up to date.
        echo old

  - name: touch
    cites: [3.5/30, 9.3/18, 9.3/19, 9.2/8, 3.3/1, 4.2/15]
    makefile: |
      include conf.mk
      conf.mk: conf.in
      	cp conf.in conf.mk
    files:
      conf.mk:
        age: 20
        text: |
          x = old
      conf.in:
        age: 10
        text: |
          x = new
    args: [-t, conf.mk]
    expect:
      stdout: |
        touch conf.mk
        make: 'conf.mk' is up to date.
      files: {conf.mk: "x = old\n"}
    writes: [conf.mk]

  - name: question
    cites: [3.5/30, 9.3/22, 9.3/23, 9.2/8, 3.3/1, 4.2/15]
    makefile: |
      include conf.mk
      conf.mk: conf.in
      	cp conf.in conf.mk
    files:
      conf.mk:
        age: 20
        text: |
          x = old
      conf.in:
        age: 10
        text: |
          x = new
    steps:
      - args: [-q, conf.mk]
        expect:
          status: 1
          files: {conf.mk: "x = old\n"}
          exact: [status]
      - age: {conf.in: 40}
        args: [-q, conf.mk]
        expect: {}

  - name: other-makefiles-are-still-remade
    cites: [3.5/25, 3.5/30, 10.5.3/12, 9.2/8, 3.3/1, 4.2/15, 5.2/7, 9.3/5, 4.10/4, 3.5/5]
    makefile: |
      include a.mk b.mk
      a.mk b.mk: source
      	@echo '# new' >$@
    files:
      a.mk: {age: 20}
      b.mk: {age: 20}
      source: {age: 10}
    args: [-n, a.mk]
    expect:
      stdout: |
        echo '# new' >a.mk
        {{lines}}
      files: {a.mk: "", b.mk: "# new\n"}

  - name: without-those-options-it-is-remade-once
    cites: [3.5/3, 3.5/6, 3.5/7, 10.5.3/12, 9.2/8, 3.3/1, 3.3/22, 4.2/15, 5.2/1]
    makefile: |
      include made.mk
      made.mk:
      	touch $@
    args: [made.mk]
    expect:
      stdout: |
        touch made.mk
        make: 'made.mk' is up to date.
    writes: [made.mk]
