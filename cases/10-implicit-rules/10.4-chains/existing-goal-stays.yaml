section: 10.4
rule: An intermediate file that was there before make ran is not deleted, even when it is the default goal.
cites: [10.4/9, 10.4/10, 10.4/15, 4.9/13, 4.2/15]
cases:
  - name: remade-and-kept
    makefile: |
      .INTERMEDIATE: mid
      mid: in ; @echo remade
    files: {mid: {age: 20, text: kept}, in: {age: 10}}
    expect:
      stdout: |
        remade
      files: {mid: kept}
