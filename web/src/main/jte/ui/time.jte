@param java.time.Instant instant
<time datetime="${instant.toString()}">${instant.toString().substring(0, 16).replace('T', ' ')} UTC</time>
