/**
 * Compiles a pattern over code points, as JSON Schema asks. That mode refuses needless escapes such as
 * `\_`, which Perl allows, so those patterns get the older mode.
 *
 * @throws SyntaxError if JavaScript cannot compile it either way.
 */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u')
  } catch {
    return new RegExp(pattern)
  }
}
