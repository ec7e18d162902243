# Only one of the two can change, and the comments would be lost.
# expect: manual comment-in-list
sub outline {
    local($label,     # what to print
          $indent) = @_;
    print $label, leaf(), "\n";
}
sub leaf { return $indent }
outline('top', '-');
