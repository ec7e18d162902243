# A file outside the project runs while the handle is open.
# expect: unsafe outside-file
open(IN, '<', \"a\n") or die;
do './site-settings.pl';
print <IN>;
close(IN);
