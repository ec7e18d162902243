# Autoflush is set after the write, and holds for the next call.
# expect: unsafe lasting-setting
use IO::Handle;
sub w { open(O, '>o'); print O 'x'; print -s 'o' ? 'y' : 'n'; O->autoflush(1); close O }
w();
w();
print "\n";
