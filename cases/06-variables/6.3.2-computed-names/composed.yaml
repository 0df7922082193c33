section: 6.3.2
rule: A computed name may mix fixed text, several references and function calls.
cases:
  - name: text-and-two-references
    cites: [6.3.2/17, 6.3.2/18, 6.3.2/19]
    makefile: |
      os = bsd
      cpu = arm
      flags_bsd_arm = -x
      all:
      	@echo '[$(flags_$(os)_$(cpu))]'
    expect:
      stdout: |
        [-x]
  - name: function-in-the-name
    cites: [6.3.2/13, 6.3.2/14, 6.3.2/15, 6.3.2/16, 8.2/43]
    makefile: |
      sides = left right
      right = R
      all:
      	@echo '$($(word 2,$(sides)))'
    expect:
      stdout: |
        R
  - name: target-in-the-name
    cites: [6.3.2/3, 6.3.2/18, 10.5.3/12, 9.2/9]
    makefile: |
      a_opts = 1
      b_opts = 2
      a b:
      	@echo '$($@_opts)'
    args: [a, b]
    expect:
      stdout: |
        1
        2
  - name: with-a-substitution
    cites: [6.3.2/20, 6.3.1/2]
    makefile: |
      kind = doc
      doc_files = a.md b.md
      all:
      	@echo '[$($(kind)_files:.md=.pdf)]'
    expect:
      stdout: |
        [a.pdf b.pdf]
  - name: trailing-blank-spoils-the-name
    basis: quirk
    note: GNU make finds no variable when the computed name ends in a blank, which is only ever a makefile's mistake.
    makefile: |
      pick = red # note
      red = f00
      all:
      	@echo '[$($(pick))] [$(red)]'
    expect:
      stdout: |
        [] [f00]
