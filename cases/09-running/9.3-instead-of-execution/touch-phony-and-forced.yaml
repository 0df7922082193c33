section: 9.3
rule: Under -t a phony target is not touched, and lines with `+` or MAKE still run.
cases:
  - name: phony
    cites: [9.3/18, 9.3/19, 9.3/29, 4.9/2]
    makefile: |
      .PHONY: all
      all: part ; echo all
      part: ; echo part
    files:
      all: {age: 30}
    args: [-t]
    expect:
      stdout: |
        touch part
    writes: [part]
  - name: phony-with-plus
    basis: observed
    makefile: |
      .PHONY: all
      all:
      	@echo skipped
      	+@echo forced
    args: [-t]
    expect:
      stdout: |
        forced
      absent: [all]
  - name: mixed-recipe-is-touched-too
    cites: [9.3/18, 9.3/26, 9.3/28, 9.8/85]
    makefile: |
      out:
      	+@echo forced
      	@echo skipped >log
    args: [-t, -s]
    expect:
      stdout: |
        forced
      files: {out: ""}
      absent: [log]
  - name: mixed-recipe-reports-twice
    basis: quirk
    note: GNU make touches and reports the target twice, which is a bug.
    makefile: |
      out:
      	+@echo forced
      	@echo skipped
    args: [-t]
    expect:
      stdout: |
        forced
        touch out
        touch out
    writes: [out]
  - name: wholly-forced-recipe-is-not-touched
    cites: [5.7.1/6, 5.7.1/12, 5.7.1/13, 5.7.1/14, 9.3/26, 9.3/18]
    makefile: |
      out: ; +@echo forced
    args: [-t]
    expect:
      stdout: |
        forced
      absent: [out]
  - name: sub-make-touches
    basis: observed
    makefile: |
      .PHONY: all
      all: ; @$(MAKE) -f sub.mk
    files:
      sub.mk: |
        inner: ; false
    args: [-t]
    expect:
      stdout: |
        make[1]: Entering directory '{{dir}}'
        touch inner
        make[1]: Leaving directory '{{dir}}'
      files: {inner: ""}
  - name: expanded-plus-is-not-remembered
    basis: quirk
    note: Only a recipe that gets its `+` from a variable and also remakes a makefile, to which `-t` does not apply, can show this.
    makefile: |
      forced = +@echo made $@
      all: one.part
      %.part:
      	$(forced)
      -include other.part
    args: [-t]
    expect:
      stdout: |
        made other.part
        touch one.part
      files: {one.part: ""}
