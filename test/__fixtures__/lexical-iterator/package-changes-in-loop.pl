# After the package line the name means another variable, which a my would hide.
# expect: manual needs-package-variable
$Other::x = 5;
foreach $x (1, 2) { package Other; print "$x\n" }
