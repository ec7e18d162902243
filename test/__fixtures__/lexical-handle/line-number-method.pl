# Called on the class, input_line_number reads $.
# expect: unsafe line-counter
use IO::Handle;
sub r { open(F, 'd.txt');
1 while <F>;
} r();
print IO::Handle->input_line_number;
#--- d.txt
#a
#b
#c
