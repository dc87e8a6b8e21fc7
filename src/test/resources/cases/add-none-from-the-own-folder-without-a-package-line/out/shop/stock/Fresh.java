import java.util.UUID;

class Fresh {
  UUID id;
}
