# A string eval may use $_.
# expect: unsafe string-eval
print eval("$_ + 1"), "\n" for 1, 2;
