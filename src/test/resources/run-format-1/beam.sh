echo "$*" >> calls
if [ "$2" = 12 ]; then echo "too many bolts" >&2; exit 1; fi
awk -v w="$1" -v b="$2" -v g="$3" -v r="$4" -v s="$5" -v m="$6" 'BEGIN {
  printf "%.17g %.17g %.17g %.17g %.17g\n", s - b - g - r - (m == "steel"), 9000 / w, w * s, w * b, 50 * w * b
}'
