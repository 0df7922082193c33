section: 6.7
rule: An overridden variable reaches recipes when exported, while a sub-make still gets the command-line value.
cites: [5.7.2/2, 5.7.2/12, 9.5/2, 6.7/2, 5.7.2/16, 5.7.3/11, 9.1/1, 5.7.1/2]
cases:
  - name: modifiers-in-either-order
    basis: observed
    since: 3.82
    makefile: |
      override export a = 1
      export override b = 2
      all:
      	@echo "[$$a] [$$b]"
    args: [a=cli, b=cli]
    expect:
      stdout: |
        [1] [2]
  - name: sub-make-gets-the-command-line-value
    section: 5.7.2
    makefile: |
      override v = top
      export v
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        all:
        	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli]
  - name: override-alone-does-not-export
    basis: quirk
    note: GNU make stops exporting a command-line variable once `override` changes it, which surprises authors and helps none.
    makefile: |
      override v = file
      all:
      	@echo "[$${v-unset}]"
    args: [v=cli]
    expect:
      stdout: |
        [unset]
