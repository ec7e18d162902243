# Cwd's chdir changes an item, so the copy stays a copy.
# expect: none
use Cwd 'chdir';
mkdir 'sub';
$ENV{PWD} = Cwd::getcwd();
for (@ENV{qw(PWD PATH)}) { my $v = $_; chdir 'sub'; print $v =~ /sub$/ ? "moved\n" : "same\n" }
