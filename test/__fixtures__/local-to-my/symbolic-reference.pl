# The name is put together at run time.
# expect: unsafe computed-name
# expect: unsafe computed-name
sub field { local($city) = 'Oslo'; local($key) = 'ci' . shift; return "${$key} $city" }
print field('ty'), "\n";
