# The word after the method's name is a class, and must not be quoted.
# expect: unsafe unknown-bareword
*{'Lamp::light'} = sub { print "on\n" };
light Lamp;
