"""The catalogue of built-in rules (10.2) and the variables that they use (10.3).

Observed: the exact text of each, as `make -p` prints it, where the manual gives only its form.
"""

from ..disputed import disputed
from ..state.make import Make

Entry = tuple[str, str, str]  # the target, the prerequisites and the recipe of a pattern rule

_VARIABLES = {
    "AR": "ar",
    "ARFLAGS": "-rv",  # 10.3 has `rv`, and says that the program's defaults may differ
    "AS": "as",
    "CC": "cc",
    "CO": "co",
    "COFLAGS": "",
    "CPP": "$(CC) -E",
    "CTANGLE": "ctangle",
    "CWEAVE": "cweave",
    "CXX": "g++",
    "F77": "$(FC)",
    "F77FLAGS": "$(FFLAGS)",
    "FC": "f77",
    "GET": "get",
    "LD": "ld",
    "LEX": "lex",
    "LINT": "lint",
    "M2C": "m2c",
    "MAKEINFO": "makeinfo",
    "OBJC": "cc",
    "PC": "pc",
    "RM": "rm -f",
    "TANGLE": "tangle",
    "TEX": "tex",
    "TEXI2DVI": "texi2dvi",
    "WEAVE": "weave",
    "YACC": "yacc",
    ".LIBPATTERNS": "lib%.so lib%.a",
    "GNUMAKEFLAGS": "",
    "OUTPUT_OPTION": "-o $@",
    "CHECKOUT,v": "+$(if $(wildcard $@),,$(CO) $(COFLAGS) $< $@)",
    "COMPILE.c": "$(CC) $(CFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c",
    "COMPILE.cc": "$(CXX) $(CXXFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c",
    "COMPILE.C": "$(COMPILE.cc)",
    "COMPILE.cpp": "$(COMPILE.cc)",
    "COMPILE.def": "$(M2C) $(M2FLAGS) $(DEFFLAGS) $(TARGET_ARCH)",
    "COMPILE.f": "$(FC) $(FFLAGS) $(TARGET_ARCH) -c",
    "COMPILE.F": "$(FC) $(FFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c",
    "COMPILE.m": "$(OBJC) $(OBJCFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c",
    "COMPILE.mod": "$(M2C) $(M2FLAGS) $(MODFLAGS) $(TARGET_ARCH)",
    "COMPILE.p": "$(PC) $(PFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c",
    "COMPILE.r": "$(FC) $(FFLAGS) $(RFLAGS) $(TARGET_ARCH) -c",
    "COMPILE.s": "$(AS) $(ASFLAGS) $(TARGET_MACH)",
    "COMPILE.S": "$(CC) $(ASFLAGS) $(CPPFLAGS) $(TARGET_MACH) -c",
    "LEX.l": "$(LEX) $(LFLAGS) -t",
    "LEX.m": "$(LEX) $(LFLAGS) -t",
    "LINK.c": "$(CC) $(CFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)",
    "LINK.cc": "$(CXX) $(CXXFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)",
    "LINK.C": "$(LINK.cc)",
    "LINK.cpp": "$(LINK.cc)",
    "LINK.f": "$(FC) $(FFLAGS) $(LDFLAGS) $(TARGET_ARCH)",
    "LINK.F": "$(FC) $(FFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)",
    "LINK.m": "$(OBJC) $(OBJCFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)",
    "LINK.o": "$(CC) $(LDFLAGS) $(TARGET_ARCH)",
    "LINK.p": "$(PC) $(PFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)",
    "LINK.r": "$(FC) $(FFLAGS) $(RFLAGS) $(LDFLAGS) $(TARGET_ARCH)",
    "LINK.s": "$(CC) $(ASFLAGS) $(LDFLAGS) $(TARGET_MACH)",
    "LINK.S": "$(CC) $(ASFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_MACH)",
    "LINT.c": "$(LINT) $(LINTFLAGS) $(CPPFLAGS) $(TARGET_ARCH)",
    "PREPROCESS.F": "$(FC) $(CPPFLAGS) $(FFLAGS) $(TARGET_ARCH) -F",
    "PREPROCESS.r": "$(FC) $(FFLAGS) $(RFLAGS) $(TARGET_ARCH) -F",
    "PREPROCESS.S": "$(CPP) $(CPPFLAGS)",
    "YACC.m": "$(YACC) $(YFLAGS)",
    "YACC.y": "$(YACC) $(YFLAGS)",
}
_COMPILED = ("c", "cc", "C", "cpp", "p", "f", "F", "m", "r")
_TEXINFO = ("texinfo", "texi", "txinfo")


@disputed("fortran-preprocess-order")
def variables(make: Make) -> dict[str, str]:
    """10.3: the names of programs, their flags, and the commands that the rules make of them."""
    return _VARIABLES


@disputed("default-suffix-list")
def suffixes(make: Make) -> list[str]:
    """10.2: the default suffix list, whose order is that of the rules."""
    listed = (
        ".out .a .ln .o .c .cc .C .cpp .p .f .F .m .r .y .l .ym .lm"
        " .s .S .mod .sym .def .h .info .dvi .tex .texinfo .texi .txinfo .w .ch .web .sh .elc .el"
    )
    return listed.split()


@disputed("lint-option", "output-option-unused")
def suffix_rules(make: Make) -> dict[str, str]:
    """10.2: most built-in rules are suffix rules, so that `.SUFFIXES` orders and removes them."""
    return {
        **{f".{x}": f"$(LINK.{x}) $^ $(LOADLIBES) $(LDLIBS) -o $@" for x in (*_COMPILED, "o", "s", "S")},
        **{f".{x}.o": f"$(COMPILE.{x}) $(OUTPUT_OPTION) $<" for x in _COMPILED},
        **{f".{x}.o": f"$(COMPILE.{x}) $(OUTPUT_OPTION) $<" for x in ("s", "S", "mod")},
        **{f".{x}.f": f"$(PREPROCESS.{x}) $(OUTPUT_OPTION) $<" for x in ("F", "r")},
        **{f".{x}.info": "$(MAKEINFO) $(MAKEINFO_FLAGS) $< -o $@" for x in _TEXINFO},
        **{f".{x}.dvi": "$(TEXI2DVI) $(TEXI2DVI_FLAGS) $<" for x in _TEXINFO},
        ".mod": "$(COMPILE.mod) -o $@ -e $@ $^",
        ".def.sym": "$(COMPILE.def) -o $@ $<",
        ".S.s": "$(PREPROCESS.S) $< > $@",
        ".y.c": "$(YACC.y) $< \n mv -f y.tab.c $@",
        ".ym.m": "$(YACC.m) $< \n mv -f y.tab.c $@",
        ".l.c": "@$(RM) $@ \n $(LEX.l) $< > $@",
        ".lm.m": "@$(RM) $@ \n $(LEX.m) $< > $@",
        ".l.r": "$(LEX.l) $< > $@ \n mv -f lex.yy.r $@",
        ".c.ln": "$(LINT.c) -i $<",
        ".y.ln": "$(YACC.y) $< \n $(LINT.c) -i y.tab.c \n $(RM) y.tab.c",
        ".l.ln": "@$(RM) $*.c\n $(LEX.l) $< > $*.c\n$(LINT.c) -i $*.c -o $@\n $(RM) $*.c",
        ".tex.dvi": "$(TEX) $<",
        ".w.c": "$(CTANGLE) $< - $@",
        ".w.tex": "$(CWEAVE) $< - $@",
        ".web.p": "$(TANGLE) $<",
        ".web.tex": "$(WEAVE) $<",
        ".sh": "cat $< >$@ \n chmod a+x $@",
    }


@disputed("cweb-change-file")
def rules_before_suffix_rules(make: Make) -> list[Entry]:
    """10.2: CWEB uses a change file if there is one, so these come before the rules for `.w` alone."""
    return [("%.c", "%.w %.ch", "$(CTANGLE) $^ $@"), ("%.tex", "%.w %.ch", "$(CWEAVE) $^ $@")]


@disputed("cweb-change-file")
def rules_after_suffix_rules(make: Make) -> list[Entry]:
    """11.2: the rule for members of archives, and one that copies a program."""
    return [("(%)", "%", "$(AR) $(ARFLAGS) $@ $<"), ("%.out", "%", "@rm -f $@ \n cp $< $@")]


TERMINAL_RULES = [
    *[("%", source, "$(CHECKOUT,v)") for source in ("%,v", "RCS/%,v", "RCS/%")],
    *[("%", source, "$(GET) $(GFLAGS) $(SCCS_OUTPUT_OPTION) $<") for source in ("s.%", "SCCS/s.%")],
]
