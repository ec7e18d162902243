# The file that is loaded meanwhile is not in the project.
# expect: unsafe outside-file
sub configure { local $root = '/srv'; do './site.conf'; return $root }
print configure(), "\n";
